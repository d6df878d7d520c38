import type { Table } from "./collections.ts";

/** A subclass adds its private fields to the object that this constructor returns. */
class Existing {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return object;
  }
}

/**
 * Like a WeakMap, but each value is a private field of its key. V8 keeps the values of a WeakMap until a full
 * collection, and with them their whole certificate. A field dies young with its object.
 */
export function fieldTable<K extends object, V>(): Table<K, V> {
  class Holder extends Existing {
    #value: V | undefined;

    static get(key: object): V | undefined {
      return #value in key ? key.#value : undefined;
    }

    static set(key: object, value: V): void {
      (#value in key ? key : new Holder(key)).#value = value;
    }
  }
  return Holder;
}
