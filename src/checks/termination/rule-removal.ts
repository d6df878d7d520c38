import type { Step } from "../dispatch.ts";
import { ensureMonotone, ensureStrictlyDecreasing, ensureWeaklyDecreasing, reductionPair } from "../orientation.ts";
import { goal, type Outcome, provided } from "../outcome.ts";
import type { TerminationProblem } from "../problems.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";
import { withoutRules } from "./structural.ts";

/**
 * If a monotone reduction pair orients all rules weakly, a derivation uses those that it orients strictly
 * only finitely often (Geser 1990).
 */
export const checkRuleRemoval = stepwise(function* (
  problem: TerminationProblem,
  step: Step<"trsTerminationProof", "ruleRemoval">,
): Stepwise<Outcome> {
  const rules = problem.strict.union(problem.weak);
  const removed = step.removal(rules);
  const order = yield* reductionPair(step.order);
  yield* ensureMonotone(order, rules);
  yield* ensureStrictlyDecreasing(order, removed);
  yield* ensureWeaklyDecreasing(order, rules.without(removed));
  return provided(goal(step.proof, withoutRules(problem, removed)));
});
