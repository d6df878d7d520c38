import { nth } from "../support/collections.ts";
import { enforceLimit } from "../support/limits.ts";
import { endOfElement } from "./bulk.ts";
import type { Source } from "./source.ts";

/** A document with each of its bulky elements emptied, and the way back to the offsets of the source. */
export class Skeleton {
  readonly text: string;
  /** For each emptied element: the offset here just after it, and how many characters are missing up to there. */
  readonly #ends: number[] = [0];
  readonly #missing: number[] = [0];

  constructor(source: Source, emptied: readonly string[]) {
    const start = new RegExp(`<(${emptied.join("|")})[ \\t\\n/>]`, "g");
    const pieces: string[] = [];
    let [from, length] = [0, 0];
    for (let found = start.exec(source.text); found?.[1]; found = start.exec(source.text)) {
      enforceLimit("elements", pieces.length, "the number of elements");
      const piece = `${source.text.slice(from, found.index)}<${found[1]}/>`;
      pieces.push(piece);
      length += piece.length;
      from = start.lastIndex = endOfElement(source, found[1], found.index);
      this.#ends.push(length);
      this.#missing.push(from - length);
    }
    pieces.push(source.text.slice(from));
    this.text = pieces.join("");
  }

  offsetInSource(offset: number): number {
    let [low, high] = [0, this.#ends.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (nth(this.#ends, middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return offset + nth(this.#missing, low);
  }
}
