import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as Q from "../../../src/orders/numbers/rational.ts";
import * as R from "../../../src/orders/numbers/real.ts";
import { forAll } from "../../support/arbitraries.ts";

/** Near 0, near the square root of 2^53, near 2^53, and beyond the size at which fractions are reduced. */
const anyInteger = fc
  .tuple(
    fc.constantFrom(0n, 94_906_266n, 2n ** 52n, 2n ** 53n, 3n ** 1400n),
    fc.bigInt(-3n, 3n),
    fc.constantFrom(1n, -1n),
  )
  .map(([base, offset, sign]) => sign * (base + offset));

const anyFraction = fc.tuple(
  anyInteger,
  anyInteger.filter((n) => n > 0n),
);

function expectValue(actual, numerator, denominator) {
  const safeInteger = numerator % denominator === 0n && Number.isSafeInteger(Number(numerator / denominator));
  if (safeInteger) return expect(actual).toBe(Number(numerator / denominator));
  expect(actual.denominator > 0n).toBe(true);
  expect(actual.numerator * denominator).toBe(numerator * actual.denominator);
}

describe("rationals", () => {
  test("machine numbers agree with bigint, also where they would overflow", () => {
    const check = (a, b) => {
      expectValue(Q.add(Q.rational(a), Q.rational(b)), a + b, 1n);
      expectValue(Q.multiply(Q.rational(a), Q.rational(b)), a * b, 1n);
    };
    forAll([anyInteger, anyInteger], check, 2000);
  });

  test("fractions add, multiply and compare as they should", () => {
    forAll([anyFraction, anyFraction], ([a, b], [c, d]) => {
      const [p, q] = [Q.rational(a, b), Q.rational(c, d)];
      expectValue(Q.add(p, q), a * d + c * b, b * d);
      expectValue(Q.multiply(p, q), a * c, b * d);
      expect(R.compare(p, q)).toBe(Math.sign(Number(a * d - c * b)));
      if (a !== 0n) expect(Q.multiply(p, Q.reciprocal(p))).toBe(1);
    });
  });

  test("the floor is the integer within 1 below", () => {
    forAll([anyFraction], ([a, b]) => {
      const [p, floor] = [Q.rational(a, b), Q.floor(Q.rational(a, b))];
      expect([Q.isInteger(floor), R.compare(floor, p) <= 0, R.compare(Q.add(floor, 1), p)]).toEqual([true, true, 1]);
      expect(Q.isInteger(p)).toBe(a % b === 0n);
    });
  });

  test("fractions are reduced, and divisors are not negative", () => {
    expect([Q.show(Q.rational(-6n, 4n)), Q.gcd(-6, 4), Q.gcd(0, -3)]).toEqual(["-3/2", 2, 3]);
  });
});

describe("square roots", () => {
  const small = fc.integer({ min: -3, max: 3 });
  const anySurd = fc.tuple(small, small, fc.constantFrom(0, 2, 4, 8)).map(([a, b, c]) => ({
    exact: R.add(a, R.multiply(b, R.squareRoot(c))),
    rounded: a + b * Math.sqrt(c),
  }));

  test("signs agree with floating point, and zero has one form", () => {
    const check = (a, b, c) => {
      const exact = R.subtract(R.multiply(a.exact, b.exact), c.exact);
      const rounded = a.rounded * b.rounded - c.rounded;
      if (Math.abs(rounded) < 1e-9) expect(exact).toBe(0);
      else expect(R.sign(exact)).toBe(Math.sign(rounded));
    };
    forAll([anySurd, anySurd, anySurd], check, 2000);
  });

  test("√2 · √3 is √6", () => {
    expect(R.subtract(R.multiply(R.squareRoot(2), R.squareRoot(3)), R.squareRoot(6))).toBe(0);
  });

  test("a difference below the precision of floating point", () => {
    const digits = 14_142_135_623_730_950_488_016_887n;
    const near = [digits, digits + 1n].map((n) => R.compare(R.squareRoot(2), Q.rational(n, 10n ** 25n)));
    expect(near).toEqual([1, -1]);
  });
});
