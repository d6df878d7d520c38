import { charge, enforceLimit } from "../../support/limits.ts";
import { digitsOfHuge, HUGE } from "../../support/numbers.ts";

/** An exact rational number. A safe integer is always a `number`, and nothing else is. */
export type Rational = number | Fraction;

export interface Fraction {
  readonly numerator: bigint;
  /** Positive. */
  readonly denominator: bigint;
}

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

const abs = (n: bigint): bigint => (n < 0n ? -n : n);

function euclid(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    charge(8 + digitsOfHuge(a));
    [a, b] = [b, a % b];
  }
  return a;
}

/** The quotient, for a positive denominator. It is in lowest terms unless it is a proper fraction of huge numbers. */
export function rational(numerator: bigint, denominator = 1n): Rational {
  const cancels = denominator < HUGE || numerator % denominator === 0n;
  const divisor = cancels ? euclid(abs(numerator), denominator) : 1n;
  const fraction = { numerator: numerator / divisor, denominator: denominator / divisor };
  if (fraction.denominator === 1n && abs(fraction.numerator) <= MAX_SAFE) return Number(fraction.numerator);
  const digits = lengthOf(fraction);
  enforceLimit("digits", digits, "the length of a number");
  charge(2 * digits);
  return fraction;
}

/** About the number of decimal digits, not counting a numerator or denominator that is not huge. */
function lengthOf({ numerator, denominator }: Fraction): number {
  return Math.max(digitsOfHuge(abs(numerator)), digitsOfHuge(denominator));
}

function asFraction(a: Rational): Fraction {
  return typeof a === "number" ? { numerator: BigInt(a), denominator: 1n } : a;
}

export function add(a: Rational, b: Rational): Rational {
  // Rounding never brings a result back among the safe integers, so one that is among them is exact.
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  const [p, q] = [asFraction(a), asFraction(b)];
  return rational(p.numerator * q.denominator + q.numerator * p.denominator, p.denominator * q.denominator);
}

export function multiply(a: Rational, b: Rational): Rational {
  if (a === 0 || b === 0) return 0;
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b;
  const [p, q] = [asFraction(a), asFraction(b)];
  return rational(p.numerator * q.numerator, p.denominator * q.denominator);
}

/** 1 / a, for a ≠ 0. */
export function reciprocal(a: Rational): Rational {
  const { numerator, denominator } = asFraction(a);
  return rational(BigInt(sign(a)) * denominator, abs(numerator));
}

export function sign(a: Rational): number {
  return Math.sign(typeof a === "number" ? a : Number(a.numerator));
}

/** The greatest integer that is not above a. */
export function floor(a: Rational): Rational {
  const { numerator, denominator } = asFraction(a);
  return rational(numerator / denominator - (numerator % denominator < 0n ? 1n : 0n));
}

/** The greatest common divisor of two integers. */
export function gcd(a: Rational, b: Rational): Rational {
  return rational(abs(euclid(asFraction(a).numerator, asFraction(b).numerator)));
}

export function isInteger(a: Rational): boolean {
  return asFraction(a).denominator === 1n;
}

/** A measure of the memory that a number takes. It is 1 unless the number is huge. */
export function size(a: Rational): number {
  return typeof a === "number" ? 1 : 1 + lengthOf(a) / 20;
}

export function show(a: Rational): string {
  const { numerator, denominator } = asFraction(a);
  return denominator === 1n ? abridged(numerator) : `${abridged(numerator)}/${abridged(denominator)}`;
}

const DIGITS_SHOWN = 30;

function abridged(n: bigint): string {
  const text = String(n);
  return text.length > DIGITS_SHOWN ? `${text.slice(0, DIGITS_SHOWN)}...` : text;
}
