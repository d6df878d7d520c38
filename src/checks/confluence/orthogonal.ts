import { criticalPairs, isTrivial } from "../../rewriting/critical-pairs.ts";
import type { Trs } from "../../rewriting/trs.ts";
import { ensureLeftLinear, ensureNoVariableLeftSide } from "../conditions.ts";
import { ensure, type Outcome, PROVED } from "../outcome.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";

/** A weakly orthogonal TRS is confluent: it is left-linear, and all its critical pairs are trivial (Huet 1980). */
export const checkOrthogonal = stepwise(function* (trs: Trs): Stepwise<Outcome> {
  yield* ensureLeftLinear(trs);
  yield* ensureNoVariableLeftSide(trs);
  for (const pair of criticalPairs(trs)) yield* ensure(isTrivial(pair), { code: "notTrivial", pair });
  return PROVED;
});
