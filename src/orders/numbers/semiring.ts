import { add, compare, multiply, type Real, show, size } from "./real.ts";

/** A totally ordered semiring. Its zero has one form, so `===` finds it. */
export interface Semiring<T> {
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
  /** Negative, zero or positive, as a is below, equal to or above b. */
  compare(a: T, b: T): number;
  size(a: T): number;
  show(a: T): string;
}

export const REALS: Semiring<Real> = { zero: 0, one: 1, add, multiply, compare, size, show };

export const MINUS_INFINITY = "-inf";

export type Arctic = Real | typeof MINUS_INFINITY;

function compareArctic(a: Arctic, b: Arctic): number {
  if (a === MINUS_INFINITY) return b === MINUS_INFINITY ? 0 : -1;
  return b === MINUS_INFINITY ? 1 : compare(a, b);
}

/** The sum is the maximum, and the product is the usual sum. */
export const ARCTIC: Semiring<Arctic> = {
  zero: MINUS_INFINITY,
  one: 0,
  add: (a, b) => (compareArctic(a, b) < 0 ? b : a),
  multiply: (a, b) => (a === MINUS_INFINITY || b === MINUS_INFINITY ? MINUS_INFINITY : add(a, b)),
  compare: compareArctic,
  size: (a) => (a === MINUS_INFINITY ? 1 : size(a)),
  show: (a) => (a === MINUS_INFINITY ? a : show(a)),
};
