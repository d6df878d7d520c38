import { nth, range } from "../../support/collections.ts";
import type { Tick } from "../../support/limits.ts";
import { add, floor, gcd, isInteger, multiply, type Rational, reciprocal, sign, size } from "./rational.ts";

/** constant + Σ coefficient · unknown. */
export interface Affine {
  readonly constant: Rational;
  readonly coefficients: readonly Rational[];
}

/**
 * Whether some natural numbers make each of the forms at least 0, by branch and bound. The forms have integer entries
 * and `unknowns` coefficients. The search is breadth-first, so it finds a solution even in an unbounded region.
 */
export function solvableInNaturals(forms: readonly Affine[], unknowns: number, spend: Tick): boolean {
  const bound = (unknown: number, direction: number, value: Rational): Affine => ({
    constant: multiply(-direction, value),
    coefficients: range(unknowns).map((i) => (i === unknown ? direction : 0)),
  });
  const open = [forms.map(tightened)];
  for (const system of open) {
    const solution = rationalSolution(system, unknowns, spend);
    if (!solution) continue;
    const fractional = solution.findIndex((value) => !isInteger(value));
    if (fractional < 0) return true;
    const below = floor(nth(solution, fractional));
    open.push([...system, bound(fractional, -1, below)], [...system, bound(fractional, 1, add(below, 1))]);
  }
  return false;
}

/** Over the integers, 2x - 1 ≥ 0 says x - 1 ≥ 0. */
function tightened(form: Affine): Affine {
  const divisor = form.coefficients.reduce(gcd, 0);
  if (divisor === 0) return form;
  const { constant, coefficients } = times(reciprocal(divisor), form);
  return { constant: floor(constant), coefficients };
}

function times(factor: Rational, { constant, coefficients }: Affine): Affine {
  return { constant: multiply(factor, constant), coefficients: coefficients.map((c) => multiply(factor, c)) };
}

/**
 * A solution in rationals that are not negative, by the dual simplex method. Each form gets a further unknown for its
 * value. The unknowns of the rows are expressed in those of the columns, which are 0. Bland's rule prevents cycles.
 */
function rationalSolution(forms: readonly Affine[], unknowns: number, spend: Tick): Rational[] | undefined {
  const columns = range(unknowns);
  let rows = forms.map((form, i) => ({ unknown: unknowns + i, form }));
  for (;;) {
    for (const { form } of rows) spend(form.coefficients.reduce<number>((total, c) => total + size(c), 1));
    const violated = least(rows, ({ unknown, form }) => (sign(form.constant) < 0 ? unknown : Infinity));
    if (!violated) return range(unknowns).map((i) => rows.find(({ unknown }) => unknown === i)?.form.constant ?? 0);
    const raises = (column: number): boolean => sign(nth(violated.form.coefficients, column)) > 0;
    const column = least(range(unknowns), (i) => (raises(i) ? nth(columns, i) : Infinity));
    if (column === undefined) return undefined;
    const solved = { unknown: nth(columns, column), form: solvedFor(column, violated.form) };
    rows = rows.map((row) =>
      row === violated ? solved : { ...row, form: substituted(row.form, column, solved.form) },
    );
    columns[column] = violated.unknown;
  }
}

/** The item with the least finite rank. */
function least<T>(items: readonly T[], rank: (item: T) => number): T | undefined {
  return items.filter((item) => rank(item) < Infinity).sort((a, b) => rank(a) - rank(b))[0];
}

/** Solves y = form for the unknown of a column. That column then stands for y. */
function solvedFor(column: number, { constant, coefficients }: Affine): Affine {
  const factor = multiply(-1, reciprocal(nth(coefficients, column)));
  return times(factor, { constant, coefficients: coefficients.with(column, -1) });
}

function substituted({ constant, coefficients }: Affine, column: number, replacement: Affine): Affine {
  const summand = times(nth(coefficients, column), replacement);
  return {
    constant: add(constant, summand.constant),
    coefficients: coefficients.with(column, 0).map((c, i) => add(c, nth(summand.coefficients, i))),
  };
}
