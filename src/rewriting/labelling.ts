// Semantic labelling (Zantema 1995): each symbol gets the values of its arguments as a label.
import { nth, product, range } from "../support/collections.ts";
import { searchMeter } from "../support/limits.ts";
import { descents, type FiniteAlgebra, tuples, underAllAssignments } from "./algebra.ts";
import { occurrences } from "./position.ts";
import { Rule } from "./rule.ts";
import type { FunSymbol, Label } from "./symbol.ts";
import { app, type Fun, freshVariable, type Term } from "./term.ts";
import { fold } from "./traversal.ts";

export function withLabel({ name, arity }: FunSymbol, label: Label): FunSymbol {
  return name.labelled(label).withArity(arity);
}

export function withoutLabel(symbol: FunSymbol): FunSymbol {
  const { spelling } = symbol.name;
  return spelling.kind === "labelled" ? spelling.base.withArity(symbol.arity) : symbol;
}

/** The label of the symbol, if it is a tuple of numbers. */
export function numberLabel({ name: { spelling } }: FunSymbol): readonly number[] | undefined {
  return spelling.kind === "labelled" && spelling.label.kind === "numbers" ? spelling.label.numbers : undefined;
}

/** Takes the outermost label off each symbol. */
export function unlabelled(term: Term): Term {
  return fold<Term>(
    (variable) => variable,
    ({ symbol }, args) => app(withoutLabel(symbol), args),
  )(term);
}

export function unlabelledRule({ lhs, rhs }: Rule): Rule {
  return Rule.of(unlabelled(lhs), unlabelled(rhs));
}

/** Each rule, labelled under each assignment. */
export function* labelledRules(algebra: FiniteAlgebra, rules: Iterable<Rule>): Generator<Rule> {
  for (const { rule, value } of underAllAssignments(algebra, rules)) {
    const labelled = fold<Term>(
      (variable) => variable,
      (term, args) => app(withLabel(term.symbol, algebra.label(term.args.map(value))), args),
    );
    yield Rule.of(labelled(rule.lhs), labelled(rule.rhs));
  }
}

/** Each term, labelled under each assignment. */
export function* labelledTerms(algebra: FiniteAlgebra, terms: readonly Term[]): Generator<Term> {
  const identities = terms.map((term) => Rule.of(term, term));
  for (const { lhs } of labelledRules(algebra, identities)) yield lhs;
}

/** The labelled term with another label at its root. */
export function relabelled({ symbol, args }: Fun, label: Label): Term {
  return app(withLabel(withoutLabel(symbol), label), args);
}

/** f_u(xs) -> f_v(xs) for each descent from u to v. */
export function* decreasingRules(algebra: FiniteAlgebra, signature: Iterable<FunSymbol>): Generator<Rule> {
  for (const { symbol, higher, lower } of descents(algebra, signature)) {
    const xs = range(symbol.arity).map((i) => freshVariable(`x${i + 1}`));
    const side = (values: readonly number[]): Term => app(withLabel(symbol, algebra.label(values)), xs);
    yield Rule.of(side(higher), side(lower));
  }
}

/** The term with labels chosen freely at each position: any tuple of values in the signature, and () outside it. */
export function* arbitraryLabellings(
  algebra: FiniteAlgebra,
  signature: ReadonlySet<FunSymbol>,
  term: Term,
): Generator<Term> {
  const tick = searchMeter("the enumeration of labelled terms");
  const bottomUp = [...occurrences(term)].map((occurrence) => occurrence.term).reverse();
  const width = (subterm: Term): number =>
    subterm.kind === "fun" && signature.has(subterm.symbol) ? subterm.symbol.arity : 0;
  const totalWidth = bottomUp.reduce((sum, subterm) => sum + width(subterm), 0);
  for (const values of tuples(algebra, totalWidth)) {
    tick(term.size);
    const finished: Term[] = [];
    for (const subterm of bottomUp) {
      if (subterm.kind === "var") {
        finished.push(subterm);
        continue;
      }
      const args = finished.splice(finished.length - subterm.args.length).reverse();
      const label = algebra.label(values.splice(values.length - width(subterm)));
      finished.push(app(withLabel(subterm.symbol, label), args));
    }
    yield nth(finished, 0);
  }
}

/** The tuples that are pointwise at most the given one. */
export function tuplesUpTo(values: readonly number[]): Iterable<number[]> {
  return product(values.map((value) => range(value + 1)));
}
