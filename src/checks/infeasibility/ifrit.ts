import { safeTry } from "neverthrow";
import { applicableRules } from "../../rewriting/applicable-rules.ts";
import { ensureRulesOf } from "../conditional/conditions.ts";
import type { Step } from "../dispatch.ts";
import { ensure, goal, type Outcome, provided } from "../outcome.ts";
import type { FeasibilityProblem } from "../problems.ts";

/** Dropping rules that can never apply keeps the rewrite relation. */
export function checkIfritRules(
  { ctrs, query }: FeasibilityProblem,
  { kept, proof }: Step<"infeasibilityProof", "ifritRules">,
): Outcome {
  return safeTry(function* () {
    yield* ensureRulesOf(ctrs, kept);
    for (const rule of applicableRules(ctrs)) yield* ensure(kept.has(rule), { code: "applicableRuleDropped", rule });
    return provided(goal(proof, { ctrs: kept, query }));
  });
}
