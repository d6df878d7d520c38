import { meet, reachable } from "../../rewriting/reachability.ts";
import type { Term } from "../../rewriting/term.ts";
import { ensureWellFormed } from "../conditions.ts";
import { ensure, type Outcome, PROVED } from "../outcome.ts";
import type { Fork, ForkEnd } from "../problems.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";

/** Under well-formed rules a term has finitely many steps, so a search that ends has seen all its reducts. */
export const checkFinitelyReachable = stepwise(function* ({ left, right }: Fork): Stepwise<Outcome> {
  for (const { trs } of [left, right]) yield* ensureWellFormed(trs);
  yield* ensure(!meet(allReducts(left), allReducts(right)), {
    code: "forkJoins",
    left: left.term,
    right: right.term,
  });
  return PROVED;
});

function allReducts({ trs, term }: ForkEnd): Generator<Term> {
  return reachable(trs, term, Infinity);
}
