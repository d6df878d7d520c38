// Orders on lists, from an order on their items. That order's ≥ must be a preorder that is compatible with its >.
import { nth } from "../support/collections.ts";
import { enforceLimit, searchMeter } from "../support/limits.ts";
import { type Recursion, unwind } from "../support/recursion.ts";
import { type Compare, compareNumbers, type Decrease, type RecursiveCompare } from "./comparison.ts";

/** The first items that do not tie decide, and a list is greater than its proper prefixes. */
export function* lexicographicExtension<T>(
  left: readonly T[],
  right: readonly T[],
  compare: RecursiveCompare<T>,
): Recursion<Decrease> {
  for (let i = 0; i < left.length && i < right.length; i++) {
    const result = yield compare(nth(left, i), nth(right, i));
    if (result !== "weak") return result;
  }
  return compareNumbers(left.length, right.length);
}

/**
 * Some items are paired off by ≥, and each other right item is below some other left one. The decrease is strict
 * if a left item stays unpaired (Thiemann, Allais and Nagele 2012).
 */
export function multisetExtension<T>(left: readonly T[], right: readonly T[], compare: Compare<T>): Decrease {
  const [ss, ts] = withoutCommonItems(left, right);
  const table = ts.map((t) => ss.map((s) => compare(s, t)));
  return bestCover(table, ss.length);
}

/** `multisetExtension` inside a recursive definition. */
export function* recursiveMultisetExtension<T>(
  left: readonly T[],
  right: readonly T[],
  compare: RecursiveCompare<T>,
): Recursion<Decrease> {
  const [ss, ts] = withoutCommonItems(left, right);
  const table: Decrease[][] = [];
  for (const t of ts) {
    const row: Decrease[] = [];
    for (const s of ss) row.push(yield compare(s, t));
    table.push(row);
  }
  return bestCover(table, ss.length);
}

function withoutCommonItems<T>(left: readonly T[], right: readonly T[]): [T[], T[]] {
  enforceLimit("search", left.length * right.length, ACTIVITY);
  const ss = [...left];
  const ts: T[] = [];
  for (const t of right) {
    const index = ss.indexOf(t);
    if (index >= 0) ss.splice(index, 1);
    else ts.push(t);
  }
  return [ss, ts];
}

const ACTIVITY = "the comparison of two multisets";

/** `table[j][i]` compares left item i with right item j. The problem is NP-complete, so this backtracks. */
function bestCover(table: readonly (readonly Decrease[])[], leftItems: number): Decrease {
  const tick = searchMeter(ACTIVITY);
  // A left item is unused ("none"), paired with one right item ("weak"), or covers all those below it ("strict").
  const roles = new Array<Decrease>(leftItems).fill("none");
  const mayBeStrict = leftItems > table.length || table.some((row) => row.includes("strict"));
  function* coverFrom(j: number): Recursion<Decrease> {
    tick(leftItems);
    const row = table[j];
    if (!row) return roles.every((role) => role === "weak") ? "weak" : "strict";
    if (row.some((result, i) => result === "strict" && roles[i] === "strict")) return yield coverFrom(j + 1);
    let best: Decrease = "none";
    for (const [i, result] of row.entries()) {
      if (result === "none" || roles[i] !== "none") continue;
      roles[i] = result;
      const found = yield coverFrom(j + 1);
      roles[i] = "none";
      if (found === (mayBeStrict ? "strict" : "weak")) return found;
      if (found === "weak") best = found;
    }
    return best;
  }
  return unwind(coverFrom(0));
}
