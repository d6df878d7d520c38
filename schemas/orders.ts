import type { OrderDescription } from "../src/orders/reduction-pair.ts";
import { byVersion, lazy, oneOf, type Schema, wrapped } from "./grammar.ts";

/** The element of one order, such as `interpretation`. */
const bareOrder: Schema<OrderDescription> = lazy(() => oneOf());

/** An order inside another order. */
export const innerOrder: Schema<OrderDescription> = byVersion(wrapped("redPair", bareOrder), bareOrder);

/** An order inside a proof step. */
export const order: Schema<OrderDescription> = byVersion(wrapped("orderingConstraintProof", innerOrder), bareOrder);
