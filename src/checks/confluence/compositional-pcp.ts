import { parallelCriticalPeaks } from "../../rewriting/parallel-critical-pairs.ts";
import type { Trs } from "../../rewriting/trs.ts";
import { ensureLeftLinear, ensureSubsystem } from "../conditions.ts";
import type { Step } from "../dispatch.ts";
import { goal, type Outcome, provided } from "../outcome.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";
import { ensureClosed } from "./diagrams/closing.ts";
import { conversion, named } from "./diagrams/diagram.ts";

/**
 * A left-linear TRS is confluent if its parallel critical pairs are convertible in a confluent subsystem C
 * (Shintani and Hirokawa 2022).
 */
export const checkCompositionalPcp = stepwise(function* (
  trs: Trs,
  step: Step<"crProof", "compositionalPcp">,
): Stepwise<Outcome> {
  const C = named("C", step.c);
  yield* ensureLeftLinear(trs);
  yield* ensureSubsystem(step.c, trs);
  yield* ensureClosed(parallelCriticalPeaks(trs), step.conversions, {
    diagram: () => conversion(C, C),
    eitherWay: true,
  });
  return provided(goal(step.proof, step.c));
});
