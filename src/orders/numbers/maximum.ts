import { searchMeter } from "../../support/limits.ts";
import { type Affine, solvableInNaturals } from "./integer-program.ts";
import { Polynomial } from "./polynomial.ts";
import { asRational } from "./real.ts";

/** The maximum of one or more polynomials with integer coefficients, whose variables range over the naturals. */
export type Maximum = readonly Polynomial[];

const dominates = (p: Polynomial, q: Polynomial): boolean => p.minus(q).hasNoNegativeCoefficient();

const ACTIVITY = "the expansion of a maximum";

/** The maximum of the candidates, without those that another one dominates coefficient by coefficient. */
export function maximumOf(candidates: Iterable<Polynomial>, spend = searchMeter(ACTIVITY)): Maximum {
  let kept: Polynomial[] = [];
  for (const p of candidates) {
    for (const q of kept) spend(p.size + q.size);
    if (!kept.some((q) => dominates(q, p))) kept = [...kept.filter((q) => !dominates(p, q)), p];
  }
  return kept;
}

export function sumOfMaxima(operands: readonly Maximum[]): Maximum {
  return distribute(operands, 0, (p, q) => p.plus(q));
}

/** No polynomial may have a negative value, unless the other factors are constants that are not negative. */
export function productOfMaxima(operands: readonly Maximum[]): Maximum {
  const spend = searchMeter(ACTIVITY);
  return distribute(operands, 1, (p, q) => p.times(q, spend));
}

type Operation = (p: Polynomial, q: Polynomial) => Polynomial;

/** An operation that is weakly monotone distributes over the maximum. */
function distribute(operands: readonly Maximum[], unit: number, operation: Operation): Maximum {
  const spend = searchMeter(ACTIVITY);
  return operands.reduce(
    (left, right) => maximumOf(results(operation, left, right), spend),
    [Polynomial.constant(unit)],
  );
}

function* results(operation: Operation, left: Maximum, right: Maximum): Generator<Polynomial> {
  for (const p of left) for (const q of right) yield operation(p, q);
}

/**
 * Whether left ≥ right + gap everywhere: no polynomial of the right, plus the gap, passes all those of the left at
 * once. Each monomial counts as an unknown of its own, so the answer is exact for linear polynomials only.
 */
export function exceedsBy(gap: number, left: Maximum, right: Maximum): boolean {
  const spend = searchMeter("the comparison of two maxima");
  return right.every((q) => {
    const lead = q.plus(Polynomial.constant(gap - 1));
    const margins = left.map((p) => lead.minus(p));
    const monomials = new Map(margins.flatMap(({ summands }) => summands.map(({ monomial: m }) => [m.join(), m])));
    const unknowns = [...monomials.values()].filter(({ length }) => length > 0);
    spend(margins.length * unknowns.length);
    const affine = (margin: Polynomial): Affine => ({
      constant: asRational(margin.constant),
      coefficients: unknowns.map((monomial) => asRational(margin.coefficient(monomial))),
    });
    return !solvableInNaturals(margins.map(affine), unknowns.length, spend);
  });
}
