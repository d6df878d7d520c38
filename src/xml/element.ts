import type { Source } from "./source.ts";

export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** Empty for an opaque element, like `text`. */
  readonly children: readonly XmlElement[];
  readonly text: string;
  readonly source: Source;
  /** The offsets in the source of the start tag, and of the first character after the element. */
  readonly at: number;
  readonly end: number;
}

/** The elements that make up the bulk of a document. The XML library never sees their content. */
export interface Bulk {
  /** These stay in the source, unread and unchecked. Whoever needs one reads it from there. */
  readonly opaque: readonly string[];
  /** These get their children from `readList`. */
  readonly lists: readonly string[];
}

export const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();
export const NO_CHILDREN: readonly XmlElement[] = [];

export function opaqueElement(source: Source, name: string, at: number, end: number): XmlElement {
  return { name, attributes: NO_ATTRIBUTES, children: NO_CHILDREN, text: "", source, at, end };
}
