import { getOrInsert, memoize } from "../support/collections.ts";
import { searchMeter } from "../support/limits.ts";
import type { FiniteAlgebra } from "./algebra.ts";
import type { FunSymbol, Label } from "./symbol.ts";

export type Operator = "sum" | "product" | "min" | "max";

/** A function of a symbol's arguments, which count from 1. `min` and `max` have at least one operand. */
export type ArithFunction =
  | { readonly tag: "natural"; readonly value: bigint }
  | { readonly tag: "variable"; readonly position: number }
  | { readonly tag: Operator; readonly operands: readonly ArithFunction[] }
  | {
      readonly tag: "ifEqual";
      readonly left: ArithFunction;
      readonly right: ArithFunction;
      readonly equal: ArithFunction;
      readonly different: ArithFunction;
    };

/** Arithmetic in which every subexpression is taken modulo `size`. A symbol or an argument that is missing gives 0. */
export class ModularAlgebra implements FiniteAlgebra {
  readonly #knownValues = memoize((_: FunSymbol) => new Map<string, number>());
  readonly #tick = searchMeter("the evaluation of the model's functions");

  constructor(
    readonly size: number,
    readonly functions: ReadonlyMap<FunSymbol, ArithFunction>,
  ) {}

  apply(symbol: FunSymbol, args: readonly number[]): number {
    const expression = this.functions.get(symbol);
    if (!expression) return 0;
    return getOrInsert(this.#knownValues(symbol), args.join(), () => this.#value(expression, args));
  }

  label(numbers: readonly number[]): Label {
    return { kind: "numbers", numbers };
  }

  #value(expression: ArithFunction, args: readonly number[]): number {
    this.#tick();
    const value = (operand: ArithFunction): number => this.#value(operand, args);
    const residue = (exact: bigint): number => Number(exact % BigInt(this.size));
    switch (expression.tag) {
      case "natural":
        return residue(expression.value);
      case "variable":
        return args[expression.position - 1] ?? 0;
      case "sum":
        return expression.operands.map(value).reduce((a, b) => residue(BigInt(a) + BigInt(b)), 0);
      case "product":
        return expression.operands.map(value).reduce((a, b) => residue(BigInt(a) * BigInt(b)), residue(1n));
      case "min":
        return expression.operands.map(value).reduce((a, b) => Math.min(a, b));
      case "max":
        return expression.operands.map(value).reduce((a, b) => Math.max(a, b));
      case "ifEqual":
        return value(value(expression.left) === value(expression.right) ? expression.equal : expression.different);
    }
  }
}
