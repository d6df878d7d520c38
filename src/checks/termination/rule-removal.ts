import { safeTry } from "neverthrow";
import type { Step } from "../dispatch.ts";
import { ensureMonotone, ensureStrictlyDecreasing, ensureWeaklyDecreasing, reductionPair } from "../orientation.ts";
import { goal, type Outcome, provided } from "../outcome.ts";
import type { TerminationProblem } from "../problems.ts";
import { withoutRules } from "./structural.ts";

/**
 * If a monotone reduction pair orients all rules weakly, a derivation uses those that it orients strictly
 * only finitely often (Geser 1990).
 */
export function checkRuleRemoval(
  problem: TerminationProblem,
  step: Step<"trsTerminationProof", "ruleRemoval">,
): Outcome {
  const rules = problem.strict.union(problem.weak);
  const removed = step.removal(rules);
  return safeTry(function* () {
    const order = yield* reductionPair(step.order);
    yield* ensureMonotone(order, rules);
    yield* ensureStrictlyDecreasing(order, removed);
    yield* ensureWeaklyDecreasing(order, rules.without(removed));
    return provided(goal(step.proof, withoutRules(problem, removed)));
  });
}
