import type { Source } from "./source.ts";

/** A table of CPF 3 from indexes to terms or rules. An entry can use only the entries before it. */
export class LookupTable<T> {
  readonly #entries = new Map<string, T>();

  constructor(private readonly table: "term" | "rule") {}

  define(index: string, value: T, source: Source, at: number): void {
    if (this.#entries.has(index)) throw source.fault(at, { code: "duplicateIndex", table: this.table, index });
    this.#entries.set(index, value);
  }

  resolve(index: string, source: Source, at: number): T {
    const value = this.#entries.get(index);
    if (value === undefined) throw source.fault(at, { code: "unknownIndex", table: this.table, index });
    return value;
  }
}
