import { XMLParser, XMLValidator } from "fast-xml-parser";
import type { Unreadable } from "../input/faults.ts";
import { currentLimits, LimitExceeded } from "../support/limits.ts";
import type { Source } from "./source.ts";
import { characterData, isSpace, readStartTagRest } from "./syntax.ts";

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

const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();
const TEXT = "#text";

/**
 * The document's root element. The content of the `opaque` elements is left in the source, unread and unchecked:
 * whoever needs it reads it from there.
 */
export function parseXml(source: Source, opaque: readonly string[] = []): XmlElement {
  const top: XmlElement[] = [];
  const stack = [{ nodes: libraryNodes(source, opaque), into: top }];
  if (textOf(stack[0]?.nodes ?? []).trim() !== "") throw malformed(source, 0);
  for (let task = stack.pop(); task; task = stack.pop()) {
    for (const node of task.nodes) {
      const name = Object.keys(node)[0] ?? TEXT;
      if (name === TEXT) continue;
      const content = opaque.includes(name) ? [] : nodeList(node[name]);
      const children: XmlElement[] = [];
      task.into.push(toElement(source, name, node, textOf(content), children));
      if (content.length > 0) stack.push({ nodes: content, into: children });
    }
  }
  const [root] = top;
  if (!root || top.length > 1 || (source.text.slice(0, root.at) + source.text.slice(root.end)).trim() !== "") {
    throw malformed(source, root?.end ?? 0);
  }
  return root;
}

type LibraryNode = Readonly<Record<PropertyKey, unknown>>;

function isNode(value: unknown): value is LibraryNode {
  return typeof value === "object" && value !== null;
}

function nodeList(value: unknown): LibraryNode[] {
  return Array.isArray(value) ? value.filter(isNode) : [];
}

function textOf(nodes: readonly LibraryNode[]): string {
  let text = "";
  for (const { [TEXT]: piece } of nodes) if (typeof piece === "string") text += piece;
  return text;
}

/** The library's defaults reorder siblings, turn 007 into 7 and decode only some references, so all of that is off. */
function libraryNodes(source: Source, opaque: readonly string[]): LibraryNode[] {
  const { nesting } = currentLimits();
  const parser = new XMLParser({
    preserveOrder: true,
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
    captureMetaData: true,
    jPath: false,
    maxNestedTags: nesting,
    stopNodes: opaque.map((name) => `..${name}`),
  });
  try {
    return nodeList(parser.parse(source.text));
  } catch (error) {
    const tooDeep = error instanceof Error && error.message.startsWith("Maximum nested tags");
    throw tooDeep ? new LimitExceeded("nesting", nesting, "the nesting of elements") : malformed(source, 0);
  }
}

const METADATA: unknown = XMLParser.getMetaDataSymbol();

/** The library lets any end tag close any element, so both tags are checked here against the source. */
function toElement(source: Source, name: string, node: LibraryNode, raw: string, children: XmlElement[]): XmlElement {
  const metadata = typeof METADATA === "symbol" ? node[METADATA] : undefined;
  const { startIndex: at, endIndex: end } = isNode(metadata) ? metadata : {};
  if (typeof at !== "number") throw malformed(source, 0);
  if (typeof end !== "number") throw source.fault(at, { code: "malformedXml", detail: `<${name}> is never closed` });
  const { text } = source;
  const afterName = at + 1 + name.length;
  const rest = text[afterName] === ">" ? PLAIN_TAG : readStartTagRest(text, afterName);
  if (!rest || !text.startsWith(name, at + 1)) throw malformed(source, at);
  if (rest.selfClosing ? rest.end !== end : !endsWithEndTag(text, name, end)) throw malformed(source, end);
  return { name, attributes: rest.attributes, children, text: characterData(raw, source, at), source, at, end };
}

const PLAIN_TAG = { attributes: NO_ATTRIBUTES, selfClosing: false, end: 0 };

function endsWithEndTag(text: string, name: string, end: number): boolean {
  let afterName = end - 1;
  while (isSpace(text.charCodeAt(afterName - 1))) afterName--;
  const start = afterName - name.length;
  return text.startsWith(name, start) && text.startsWith("</", start - 2);
}

/** Validating is slow, so it serves only to describe a fault that is known to exist. */
function malformed(source: Source, at: number): Unreadable {
  const verdict = XMLValidator.validate(source.text);
  if (verdict === true) return source.fault(at, { code: "malformedXml", detail: "a tag is not well-formed" });
  const { msg, line } = verdict.err;
  const unclosed = /^Invalid '\[.*"([^"]*)"\s*\]' found\.$/s.exec(msg)?.[1];
  if (unclosed !== undefined) {
    return source.fault(source.text.length, { code: "malformedXml", detail: `the file ends inside <${unclosed}>` });
  }
  let offset = 0;
  for (let passed = 1; passed < line; passed++) offset = source.text.indexOf("\n", offset) + 1;
  // The validator counts lines from the root element, not from the start of the file.
  const detail = msg.replace(/ \(opened in line \d+, col \d+\)/, "").replace(/\.$/, "");
  return source.fault(offset, { code: "malformedXml", detail });
}
