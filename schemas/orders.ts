import type { OrderDescription, PairOrderDescription } from "../src/orders/reduction-pair.ts";
import { byVersion, lazy, oneOf, type Schema, wrapped } from "./grammar.ts";
import { interpretation } from "./interpretations.ts";
import { maxInterpretation } from "./max-interpretations.ts";
import { orderOnPairs, pathOrder } from "./path-orders.ts";

/** The element of one order, such as `interpretation`. */
const bareOrder: Schema<OrderDescription> = lazy(() => oneOf(interpretation, maxInterpretation, pathOrder(innerOrder)));

/** An order inside another order. */
export const innerOrder: Schema<OrderDescription> = byVersion(wrapped("redPair", bareOrder), bareOrder);

/** An order inside a proof step. */
export const order: Schema<OrderDescription> = byVersion(wrapped("orderingConstraintProof", innerOrder), bareOrder);

/** The order of `redPairProc` and `redPairUrProc`, which may compare pairs differently from rules. */
export const pairOrder: Schema<PairOrderDescription> = lazy(() => {
  const bare = orderOnPairs(bareOrder, innerOrder);
  return byVersion(wrapped("orderingConstraintProof", wrapped("redPair", bare)), bare);
});
