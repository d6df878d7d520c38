import { safeTry } from "neverthrow";
import { selfEmbeddingRightSide } from "../../rewriting/right-ground.ts";
import type { Trs } from "../../rewriting/trs.ts";
import { type Condition, ensure, ensureEach, type Outcome, PROVED, reject } from "../outcome.ts";
import type { TerminationProblem } from "../problems.ts";

/** Termination is decidable if all right sides are ground. It is decided for the strict and weak rules together. */
export function checkRightGround({ strict, weak, q, nfs }: TerminationProblem): Outcome {
  const rules = strict.union(weak);
  return safeTry(function* () {
    yield* ensureRightGround(rules);
    const embedding = selfEmbeddingRightSide(rules, q, nfs);
    return embedding ? reject({ code: "rightSideEmbedsItself", ...embedding }) : PROVED;
  });
}

export function ensureRightGround(rules: Trs): Condition {
  return ensureEach(rules, (rule) => ensure(rule.rhs.ground, { code: "notRightGround", rule }));
}
