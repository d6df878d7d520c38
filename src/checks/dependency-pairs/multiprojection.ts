import { type Multiprojection, multiprojectionOrder } from "../../orders/subterm.ts";
import { positionOutOfRange } from "../../rewriting/argument-filter.ts";
import type { Trs } from "../../rewriting/trs.ts";
import { ensureNoVariableLeftSide } from "../conditions.ts";
import { ensureStrictlyDecreasing, ensureWeaklyDecreasing } from "../orientation.ts";
import { type Condition, reject } from "../outcome.ts";
import type { DpProblem } from "../problems.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";
import { allPairs, allRules, ensureMinimal, ensureNoStrategy } from "./problem.ts";

/**
 * The subterm criterion for multisets of subterms (Yamada, Sternagel, Thiemann and Kusakari 2016).
 * A step at a symbol that is projected away rewrites no member of the multiset, so its rule must decrease weakly.
 */
export const ensureMultiprojectionDecreases = stepwise(function* (
  problem: DpProblem,
  positions: Multiprojection,
  removed: Trs,
): Stepwise<Condition> {
  const rules = allRules(problem);
  const order = multiprojectionOrder(positions);
  yield* ensureMinimal(problem);
  yield* ensureNoStrategy(problem.q);
  yield* ensureNoVariableLeftSide(rules);
  const outOfRange = positionOutOfRange(positions);
  if (outOfRange) return reject({ code: "filterPositionOutOfRange", ...outOfRange });
  yield* ensureStrictlyDecreasing(order, removed);
  yield* ensureWeaklyDecreasing(order, allPairs(problem).without(removed));
  const projectedAway = rules.filter(({ lhs }) => lhs.kind === "fun" && positions.has(lhs.symbol));
  return ensureWeaklyDecreasing(order, projectedAway);
});
