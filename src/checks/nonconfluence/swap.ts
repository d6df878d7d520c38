import type { Step } from "../dispatch.ts";
import { goal, type Outcome, provided } from "../outcome.ts";
import type { Problems } from "../problems.ts";

/** Commutation is symmetric. */
export function checkSwap(
  { r, s, signature }: Problems["comDisproof"],
  step: Step<"comDisproof", "swapTRSs">,
): Outcome {
  return provided(goal(step.proof, { r: s, s: r, signature }));
}
