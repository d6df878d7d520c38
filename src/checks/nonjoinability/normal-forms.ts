import { ensure, type Outcome, PROVED } from "../outcome.ts";
import type { Fork } from "../problems.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";

/** A normal form is its own only reduct. */
export const checkDistinctNormalForms = stepwise(function* ({ left, right }: Fork): Stepwise<Outcome> {
  yield* ensure(left.term !== right.term, { code: "forkEndsEqual", term: left.term });
  for (const { trs, term } of [left, right]) yield* ensure(trs.isNormal(term), { code: "forkEndReducible", term });
  return PROVED;
});
