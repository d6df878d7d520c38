import { charge } from "./limits.ts";

/** The item at an index that the caller knows to exist. A miss is our bug, and must not pass as `undefined`. */
export function nth<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new Error(`no item at index ${index}`);
  return item;
}

/** The value at a key that the caller knows to exist. */
export function lookup<K, V>(map: ReadonlyMap<K, V>, key: K): V {
  const value = map.get(key);
  if (value === undefined) throw new Error("no value at a key that must have one");
  return value;
}

export interface Table<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function getOrInsert<K, V>(table: Table<K, V>, key: K, create: (key: K) => V): V {
  let value = table.get(key);
  if (value === undefined) {
    value = create(key);
    table.set(key, value);
  }
  return value;
}

/** Remembers results for as long as the returned function lives. Never keep one at the top of a module. */
export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => getOrInsert(results, key, compute);
}

export function once<T>(compute: () => T): () => T {
  let cell: { readonly value: T } | undefined;
  return () => {
    cell ??= { value: compute() };
    return cell.value;
  };
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrInsert(groups, keyOf(item), () => []).push(item);
  return groups;
}

export function find<T>(items: Iterable<T>, test: (item: T) => boolean): T | undefined {
  for (const item of items) if (test(item)) return item;
  return undefined;
}

export function some<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}

export function every<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  return !some(items, (item) => !test(item));
}

export function sameItems<T>(left: readonly T[], right: readonly T[]): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (left[i] !== right[i]) return false;
  return true;
}

/** Two lists have the same key exactly if they are equal. A single number needs no text. */
export function keyOfNumbers(numbers: readonly number[]): number | string {
  return numbers.length === 1 ? nth(numbers, 0) : numbers.join();
}

/** 0, 1, ..., length - 1. */
export function range(length: number): number[] {
  charge(8 * length);
  return Array.from({ length }, (_, i) => i);
}

/** Every way to take one item from each list. */
export function* product<T>(lists: readonly (readonly T[])[]): Generator<T[]> {
  if (lists.some((list) => list.length === 0)) return;
  const chosen = lists.map(() => 0);
  for (;;) {
    charge(4 + lists.length);
    yield lists.map((list, i) => nth(list, nth(chosen, i)));
    let i = lists.length - 1;
    while (i >= 0 && nth(chosen, i) === nth(lists, i).length - 1) chosen[i--] = 0;
    if (i < 0) return;
    chosen[i] = nth(chosen, i) + 1;
  }
}
