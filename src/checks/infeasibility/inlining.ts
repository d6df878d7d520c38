import type { Inlining } from "../../../schemas/conditional-rewriting.ts";
import { ensureInlined, type Side } from "../conditional/inlining.ts";
import { goal, type Outcome, provided } from "../outcome.ts";
import type { FeasibilityProblem } from "../problems.ts";

/** Inlining on either side loses nothing of ->*, so what is infeasible afterwards was so before. */
export function checkInlining(
  side: Side,
  { ctrs, query }: FeasibilityProblem,
  step: Inlining<"infeasibilityProof">,
): Outcome {
  return ensureInlined(side, ctrs, step).andThen(() => provided(goal(step.proof, { ctrs: step.result, query })));
}
