// Exact arithmetic on the real numbers that certificates can spell: the rationals, with square roots of rationals.
import { charge, enforceLimit } from "../../support/limits.ts";
import type { Rational } from "./rational.ts";
import * as Q from "./rational.ts";

/** Zero is always the number `0`. Other values may have several forms, so test them with `compare`. */
export type Real = Rational | Surd;

/** base + factor · √radicand. The roots in `base` and `factor` have smaller radicands. */
interface Surd {
  readonly base: Real;
  readonly factor: Real;
  readonly radicand: Rational;
  readonly sign: number;
  /** How deeply surds are nested in this one, itself included. */
  readonly depth: number;
}

function isRational(a: Real): a is Rational {
  return typeof a === "number" || "numerator" in a;
}

/** A number that the caller knows to have no root in it. */
export function asRational(a: Real): Rational {
  if (!isRational(a)) throw new Error("a square root where none can be");
  return a;
}

/** √a, for a ≥ 0. */
export function squareRoot(a: Rational): Real {
  return surd(0, 1, a);
}

function surd(base: Real, factor: Real, radicand: Rational): Real {
  if (factor === 0) return base;
  const depth = 1 + Math.max(...[base, factor].map((part) => (isRational(part) ? 0 : part.depth)));
  enforceLimit("squareRoots", depth, "the number of different square roots in one number");
  charge(30);
  // The part with the greater square gives the sign. If the squares are equal, the parts agree or cancel.
  const excess = compare(multiply(base, base), multiply(multiply(factor, factor), radicand));
  if (excess === 0 && sign(base) !== sign(factor)) return 0;
  return { base, factor, radicand, depth, sign: sign(excess > 0 ? base : factor) };
}

/** The greatest radicand in two numbers, or 0. */
function outerRadicand(a: Real, b: Real): Rational {
  const radicandOf = (c: Real): Rational => (isRational(c) ? 0 : c.radicand);
  return compare(radicandOf(a), radicandOf(b)) > 0 ? radicandOf(a) : radicandOf(b);
}

/** p and q with a = p + q · √radicand. */
function split(a: Real, radicand: Rational): [Real, Real] {
  return isRational(a) || compare(a.radicand, radicand) !== 0 ? [a, 0] : [a.base, a.factor];
}

export function add(a: Real, b: Real): Real {
  if (isRational(a) && isRational(b)) return Q.add(a, b);
  const radicand = outerRadicand(a, b);
  const [[p, q], [r, s]] = [split(a, radicand), split(b, radicand)];
  return surd(add(p, r), add(q, s), radicand);
}

export function multiply(a: Real, b: Real): Real {
  if (isRational(a) && isRational(b)) return Q.multiply(a, b);
  const radicand = outerRadicand(a, b);
  const [[p, q], [r, s]] = [split(a, radicand), split(b, radicand)];
  return surd(add(multiply(p, r), multiply(multiply(q, s), radicand)), add(multiply(p, s), multiply(q, r)), radicand);
}

export function subtract(a: Real, b: Real): Real {
  return add(a, multiply(-1, b));
}

/** -1, 0 or 1. */
export function sign(a: Real): number {
  return isRational(a) ? Q.sign(a) : a.sign;
}

/** The sign of a - b. */
export function compare(a: Real, b: Real): number {
  return typeof a === "number" && typeof b === "number" ? Math.sign(a - b) : sign(subtract(a, b));
}

/** A measure of the memory and time that a number takes. */
export function size(a: Real): number {
  return isRational(a) ? Q.size(a) : 10 * (size(a.base) + size(a.factor));
}

export function show(a: Real): string {
  return isRational(a) ? Q.show(a) : `(${show(a.base)} + ${show(a.factor)}*sqrt(${Q.show(a.radicand)}))`;
}
