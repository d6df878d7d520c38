import { charge, enforceLimit, searchMeter, type Tick } from "../../support/limits.ts";
import { add, multiply, type Real, sign, size } from "./real.ts";

/** A product of variables, in ascending order and with repetitions: x1·x1·x2 is [1, 1, 2]. */
export type Monomial = readonly number[];

export interface Summand {
  readonly coefficient: Real;
  readonly monomial: Monomial;
}

const expansionMeter = (): Tick => searchMeter("the expansion of a polynomial");

/** An immutable polynomial with exact coefficients. Its variables are numbers: argument positions, or ids of terms. */
export class Polynomial {
  /** By the text of their monomials. No coefficient is zero. */
  readonly #summands = new Map<string, Summand>();
  /** A measure of the memory that the polynomial takes. */
  readonly size: number = 1;

  constructor(summands: Iterable<Summand>) {
    for (const { coefficient, monomial } of summands) {
      charge(16 + 2 * monomial.length);
      const key = monomial.join();
      const total = add(this.#summands.get(key)?.coefficient ?? 0, coefficient);
      if (total === 0) this.#summands.delete(key);
      else this.#summands.set(key, { coefficient: total, monomial });
    }
    for (const { coefficient, monomial } of this.#summands.values()) this.size += size(coefficient) + monomial.length;
  }

  static constant(value: Real): Polynomial {
    return new Polynomial([{ coefficient: value, monomial: [] }]);
  }

  static variable(variable: number): Polynomial {
    return new Polynomial([{ coefficient: 1, monomial: [variable] }]);
  }

  static sum(polynomials: Iterable<Polynomial>): Polynomial {
    return new Polynomial(summandsOfAll(polynomials));
  }

  static product(polynomials: readonly Polynomial[]): Polynomial {
    const spend = expansionMeter();
    return polynomials.reduce((product, factor) => product.times(factor, spend), Polynomial.constant(1));
  }

  /** One for each monomial whose coefficient is not zero. */
  get summands(): Summand[] {
    return [...this.#summands.values()];
  }

  get constant(): Real {
    return this.coefficient([]);
  }

  coefficient(monomial: Monomial): Real {
    return this.#summands.get(monomial.join())?.coefficient ?? 0;
  }

  variables(): Set<number> {
    return new Set(this.summands.flatMap(({ monomial }) => monomial));
  }

  /** If so, the value is at least the constant part wherever no variable is negative. */
  hasNoNegativeCoefficient(): boolean {
    return this.summands.every(({ coefficient }) => sign(coefficient) > 0);
  }

  plus(other: Polynomial): Polynomial {
    return Polynomial.sum([this, other]);
  }

  minus(other: Polynomial): Polynomial {
    return this.plus(other.negated());
  }

  negated(): Polynomial {
    return new Polynomial(
      this.summands.map(({ coefficient, monomial }) => ({ coefficient: multiply(-1, coefficient), monomial })),
    );
  }

  /** A computation with many products passes one meter to all of them. */
  times(other: Polynomial, spend = expansionMeter()): Polynomial {
    spend(this.#summands.size * other.size + other.#summands.size * this.size);
    return new Polynomial(products(this.summands, other.summands));
  }

  /** Replaces all variables at once. */
  substitute(image: (variable: number) => Polynomial): Polynomial {
    const spend = expansionMeter();
    const times = (product: Polynomial, variable: number): Polynomial => product.times(image(variable), spend);
    return Polynomial.sum(
      this.summands.map(({ coefficient, monomial }) => monomial.reduce(times, Polynomial.constant(coefficient))),
    );
  }
}

function* summandsOfAll(polynomials: Iterable<Polynomial>): Generator<Summand> {
  for (const polynomial of polynomials) yield* polynomial.summands;
}

function* products(left: readonly Summand[], right: readonly Summand[]): Generator<Summand> {
  for (const a of left) {
    for (const b of right) {
      const monomial = a.monomial.concat(b.monomial).sort((x, y) => x - y);
      enforceLimit("exponent", monomial.length, "the degree of a polynomial");
      yield { coefficient: multiply(a.coefficient, b.coefficient), monomial };
    }
  }
}
