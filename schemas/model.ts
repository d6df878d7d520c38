import { type ArithFunction, ModularAlgebra, type Operator } from "../src/rewriting/modular-algebra.ts";
import type { FunSymbol } from "../src/rewriting/symbol.ts";
import { atLeastOne, convert, element, flag, lazy, many, oneOf, optional, type Schema, wrapped } from "./grammar.ts";
import { listedAs } from "./proof.ts";
import { arity, firstEntries, name } from "./rewriting.ts";
import { bigNatural, natural } from "./values.ts";

/**
 * In a `model` the sides of a rule have equal values, and in a `quasiModel` they are compared by ≥.
 * The carrier of `rootLabeling` depends on the rules. `blocker` is a unary symbol to leave out of it.
 */
export type Model =
  | { readonly kind: "model" | "quasiModel"; readonly algebra: ModularAlgebra }
  | { readonly kind: "rootLabeling"; readonly blocker: FunSymbol | undefined };

/** As in CeTA, 0 counts as 1. */
function fromOne(tag: string): Schema<number> {
  return convert(natural(tag), (value) => Math.max(value, 1));
}

const arithFunction: Schema<ArithFunction> = lazy(() => {
  const operation = (tag: Operator, operands: Schema<ArithFunction[]>): Schema<ArithFunction> =>
    element(tag, { operands });
  return wrapped(
    "arithFunction",
    oneOf(
      convert(bigNatural("natural"), (value): ArithFunction => ({ tag: "natural", value })),
      convert(fromOne("variable"), (position): ArithFunction => ({ tag: "variable", position })),
      operation("sum", many(arithFunction)),
      operation("product", many(arithFunction)),
      operation("min", atLeastOne(arithFunction)),
      operation("max", atLeastOne(arithFunction)),
      element("ifEqual", { left: arithFunction, right: arithFunction, equal: arithFunction, different: arithFunction }),
    ),
  );
});

export const model: Schema<Model> = lazy(() => {
  const finiteModel = convert(
    element("finiteModel", {
      size: fromOne("carrierSize"),
      order: optional(wrapped("tupleOrder", flag("pointWise"))),
      entries: many(element("interpret", { name, arity, arithFunction })),
    }),
    ({ size, order, entries }): Model => {
      const functions = firstEntries(entries.map((entry) => [entry.name.withArity(entry.arity), entry.arithFunction]));
      return { kind: order ? "quasiModel" : "model", algebra: new ModularAlgebra(size, functions) };
    },
  );
  const rootLabeling = convert(
    wrapped("rootLabeling", optional(name)),
    (blocker): Model => ({ kind: "rootLabeling", blocker: blocker?.withArity(1) }),
  );
  return wrapped("model", oneOf(listedAs("finiteModel", finiteModel), listedAs("rootLabeling", rootLabeling)));
});
