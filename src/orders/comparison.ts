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

type Definition<T, R> = (s: T, t: T, relate: (s: T, t: T) => Recursion<R>) => Recursion<R>;

/** The relation that `define` gives in terms of itself. It decides each pair once, and needs no deep stack. */
export function memoizedRelation<T, R extends Decrease | boolean>(define: Definition<T, R>): (s: T, t: T) => R {
  const known = new Map<T, Map<T, R>>();
  return (left, right) => {
    const tick = searchMeter("the comparison of two terms");
    const decide = (s: T, t: T): Recursion<R> => {
      tick(COST_OF_A_PAIR);
      return define(s, t, relate);
    };
    const relate = (s: T, t: T): Recursion<R> => remembered(known, s, t, decide);
    return unwind(relate(left, right));
  };
}

function* remembered<T, R>(known: Map<T, Map<T, R>>, s: T, t: T, decide: (s: T, t: T) => Recursion<R>): Recursion<R> {
  const row = getOrInsert(known, s, () => new Map<T, R>());
  const earlier = row.get(t);
  if (earlier !== undefined) return earlier;
  const result = yield* decide(s, t);
  row.set(t, result);
  return result;
}

/** In steps of a search. A pair is remembered, so it costs more than most steps. */
const COST_OF_A_PAIR = 2;
