import type { Result } from "neverthrow";
import type { FunSymbol } from "../rewriting/symbol.ts";
import type { Term } from "../rewriting/term.ts";
import type { OrderDefect } from "./defects.ts";

/**
 * Two relations on terms, > and ≥. Both are closed under substitutions, ≥ is a preorder, and the two are compatible.
 * `strict` and `weak` may miss a comparison that holds, but never affirm one that does not.
 * An order promises nothing more than it lists in `guarantees`, and each check asks for what it needs.
 */
export interface ReductionPair {
  strict(s: Term, t: Term): boolean;
  weak(s: Term, t: Term): boolean;
  readonly guarantees: ReadonlySet<Guarantee>;
  /** Whether > is closed under contexts too. `signature` holds the symbols of all rules that the check orients. */
  monotone(signature: ReadonlySet<FunSymbol>): Result<void, OrderDefect>;
  /** Whether the order may depend on this argument, counted from 1. If not, changing it keeps terms equivalent. */
  regards(symbol: FunSymbol, position: number): boolean;
  /** What the order compares in place of s and t, for messages: their polynomials, or their filtered terms. */
  explain(s: Term, t: Term): readonly [Formula, Formula] | undefined;
}

export type Guarantee =
  /** > is well-founded. */
  | "wellFounded"
  /** ≥ is closed under contexts. */
  | "weaklyMonotone"
  /** c(x, y) ≥ x and c(x, y) ≥ y for a fresh symbol c. If the order is monotone, the same holds for >. */
  | "ceCompatible"
  /** s > t excludes t ≥ s. With "weaklyMonotone" this separates terms, even without well-foundedness. */
  | "coRewrite";

/** A mathematical expression, as pieces of notation with terms in between. */
export type Formula = readonly (string | Term)[];

/** An order as a certificate describes it. Its own side conditions are checked when it is built. */
export type OrderDescription = () => Result<ReductionPair, OrderDefect>;
