import { getOrInsert } from "../support/collections.ts";
import { searchMeter } from "../support/limits.ts";
import { type Recursion, unwind } from "../support/recursion.ts";

/** What is known of s and t: s > t (and so s ≥ t), only s ≥ t, or neither. */
export type Decrease = "strict" | "weak" | "none";

export type Compare<T> = (s: T, t: T) => Decrease;

/** A comparison inside a recursive definition, where `yield compare(s, t)` stands for the call. */
export type RecursiveCompare<T> = (s: T, t: T) => Recursion<Decrease>;

export function decrease(strict: boolean, weak: boolean): Decrease {
  if (strict) return "strict";
  return weak ? "weak" : "none";
}

export function compareNumbers<T extends number | bigint>(m: T, n: T): Decrease {
  return decrease(m > n, m >= n);
}

/** The comparison that `define` gives in terms of itself. It compares each pair once, and needs no deep stack. */
export function recursiveComparison<T>(
  define: (s: T, t: T, compare: RecursiveCompare<T>) => Recursion<Decrease>,
): Compare<T> {
  const known = new Map<T, Map<T, Decrease>>();
  return (left, right) => {
    const tick = searchMeter("the comparison of two terms");
    function* compare(s: T, t: T): Recursion<Decrease> {
      const row = getOrInsert(known, s, () => new Map<T, Decrease>());
      const remembered = row.get(t);
      if (remembered) return remembered;
      tick(COST_OF_A_PAIR);
      const result = yield* define(s, t, compare);
      row.set(t, result);
      return result;
    }
    return unwind(compare(left, right));
  };
}

/** In steps of a search. A pair is remembered, so it costs more than most steps. */
const COST_OF_A_PAIR = 2;
