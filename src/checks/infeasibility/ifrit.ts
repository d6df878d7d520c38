import { applicableRules } from "../../rewriting/applicable-rules.ts";
import { ensureRulesOf } from "../conditional/conditions.ts";
import type { Step } from "../dispatch.ts";
import { ensure, goal, type Outcome, provided } from "../outcome.ts";
import type { FeasibilityProblem } from "../problems.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";

/** Dropping rules that can never apply keeps the rewrite relation. */
export const checkIfritRules = stepwise(function* (
  { ctrs, query }: FeasibilityProblem,
  { kept, proof }: Step<"infeasibilityProof", "ifritRules">,
): Stepwise<Outcome> {
  yield* ensureRulesOf(ctrs, kept);
  for (const rule of applicableRules(ctrs)) yield* ensure(kept.has(rule), { code: "applicableRuleDropped", rule });
  return provided(goal(proof, { ctrs: kept, query }));
});
