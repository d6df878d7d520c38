import { selfEmbeddingRightSide } from "../../rewriting/right-ground.ts";
import type { Trs } from "../../rewriting/trs.ts";
import { type Condition, ensure, ensureEach, type Outcome, PROVED, reject } from "../outcome.ts";
import type { TerminationProblem } from "../problems.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";

/** Termination is decidable if all right sides are ground. It is decided for the strict and weak rules together. */
export const checkRightGround = stepwise(function* ({ strict, weak, q, nfs }: TerminationProblem): Stepwise<Outcome> {
  const rules = strict.union(weak);
  yield* ensureRightGround(rules);
  const embedding = selfEmbeddingRightSide(rules, q, nfs);
  return embedding ? reject({ code: "rightSideEmbedsItself", ...embedding }) : PROVED;
});

export function ensureRightGround(rules: Trs): Condition {
  return ensureEach(rules, (rule) => ensure(rule.rhs.ground, { code: "notRightGround", rule }));
}
