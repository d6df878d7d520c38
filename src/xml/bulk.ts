// Reads the long, regular parts of a document, on which the XML library would spend most of a run.
import { nth } from "../support/collections.ts";
import { countElements, enforceLimit } from "../support/limits.ts";
import { type Bulk, NO_ATTRIBUTES, opaqueElement, type XmlElement } from "./element.ts";
import type { Source } from "./source.ts";
import { characterData, endOfEndTag, endsName, GREATER_THAN, LESS_THAN, readStartTagRest, SLASH } from "./syntax.ts";

/** Where the element that starts at `at` ends, judging only by the tags of its own name. */
export function endOfElement(source: Source, name: string, at: number): number {
  const { text } = source;
  let depth = 0;
  for (let hit = at + 1; hit >= 0; hit = text.indexOf(name, hit + name.length)) {
    const afterName = hit + name.length;
    if (!endsName(text.charCodeAt(afterName))) continue;
    const before = text.charCodeAt(hit - 1);
    const opens = before === LESS_THAN;
    if (!opens && (before !== SLASH || text.charCodeAt(hit - 2) !== LESS_THAN)) continue;
    const isPlain = text.charCodeAt(afterName) === GREATER_THAN;
    const end = isPlain ? afterName + 1 : opens ? readStartTagRest(text, afterName)?.end : endOfEndTag(text, afterName);
    if (end === undefined)
      throw source.fault(hit, { code: "malformedXml", detail: `a tag of <${name}> is not well-formed` });
    if (!opens) depth--;
    else if (text.charCodeAt(end - 2) !== SLASH) depth++;
    if (depth === 0) return end;
  }
  throw source.fault(at, { code: "malformedXml", detail: `<${name}> is never closed` });
}

const NAME = /[A-Za-z_][\w:.-]*/y;

/** An element whose start tag has been read. */
interface Open {
  readonly name: string;
  readonly attributes: XmlElement["attributes"];
  readonly children: XmlElement[];
  readonly at: number;
  text: string;
}

/** The element that starts at `start`, with all its descendants but those inside opaque ones. */
export function readList(source: Source, start: number, { opaque }: Bulk): XmlElement {
  const { text } = source;
  const outside: Open = { name: "", attributes: NO_ATTRIBUTES, children: [], at: start, text: "" };
  const ancestors: Open[] = [];
  let current = outside;
  const malformed = (at: number, detail: string): Error => source.fault(at, { code: "malformedXml", detail });

  function close(end: number): number {
    const { name, attributes, children, text: raw, at } = current;
    current = ancestors.pop() ?? outside;
    current.children.push({ name, attributes, children, text: characterData(raw, source, at), source, at, end });
    return end;
  }

  function endTag(at: number): number {
    const { name } = current;
    const end = text.startsWith(name, at + 2) ? endOfEndTag(text, at + 2 + name.length) : undefined;
    if (end === undefined) throw malformed(at, `<${name}> is not closed properly`);
    return close(end);
  }

  function startTag(at: number): number {
    countElements();
    NAME.lastIndex = at + 1;
    const name = NAME.test(text) ? text.slice(at + 1, NAME.lastIndex) : undefined;
    const rest = name && readStartTagRest(text, at + 1 + name.length);
    if (!rest) throw malformed(at, "a tag is not well-formed");
    if (opaque.includes(name)) {
      const end = endOfElement(source, name, at);
      current.children.push(opaqueElement(source, name, at, end));
      return end;
    }
    enforceLimit("nesting", ancestors.push(current), "the nesting of elements");
    current = { name, attributes: rest.attributes, children: [], at, text: "" };
    return rest.selfClosing ? close(rest.end) : rest.end;
  }

  for (let from = startTag(start); current !== outside; ) {
    const at = text.charCodeAt(from) === LESS_THAN ? from : text.indexOf("<", from);
    if (at < 0) throw malformed(current.at, `<${current.name}> is never closed`);
    if (at > from) current.text += text.slice(from, at);
    from = text.charCodeAt(at + 1) === SLASH ? endTag(at) : startTag(at);
  }
  return nth(outside.children, 0);
}
