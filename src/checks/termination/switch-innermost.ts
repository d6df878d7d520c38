import { criticalPairs, isOverlay } from "../../rewriting/critical-pairs.ts";
import { Trs } from "../../rewriting/trs.ts";
import { ensureWellFormed } from "../conditions.ts";
import type { Step } from "../dispatch.ts";
import { type Condition, ensure, ensureEach, goal, type Outcome, provided } from "../outcome.ts";
import type { TerminationProblem } from "../problems.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";

/** A locally confluent overlay system terminates if it is innermost terminating (Gramlich 1995). */
export const checkSwitchToInnermost = stepwise(function* (
  { strict, weak }: TerminationProblem,
  { localConfluence, proof }: Step<"trsTerminationProof", "switchInnermost">,
): Stepwise<Outcome> {
  const rules = strict.union(weak);
  yield* ensureWellFormed(rules);
  yield* ensureOverlaySystem(rules);
  return provided(
    goal(proof, { strict: rules, weak: new Trs(), q: rules.leftSides(), nfs: true }),
    goal(localConfluence, rules),
  );
});

/** Left sides overlap only at the root. */
export function ensureOverlaySystem(rules: Trs): Condition {
  return ensureEach(criticalPairs(rules), (pair) => ensure(isOverlay(pair), { code: "overlapBelowRoot", pair }));
}
