/** Below this, arithmetic is quick, and a number's length needs no watching. */
export const HUGE = 1n << 2048n;

/** About the number of decimal digits of a natural number, or 0 if it is not huge. */
export function digitsOfHuge(n: bigint): number {
  return n < HUGE ? 0 : n.toString(16).length * Math.log10(16);
}
