import { NO_ATTRIBUTES } from "./element.ts";
import type { Source } from "./source.ts";

const ENTITIES = new Map([
  ["lt", "<"],
  ["gt", ">"],
  ["amp", "&"],
  ["apos", "'"],
  ["quot", '"'],
]);

export const LESS_THAN = 0x3c;
export const GREATER_THAN = 0x3e;
export const SLASH = 0x2f;

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09;
}

export function endsName(code: number): boolean {
  return code === GREATER_THAN || code === SLASH || isSpace(code);
}

/** The offset after an end tag, if nothing but white space follows its name. */
export function endOfEndTag(text: string, afterName: number): number | undefined {
  let at = afterName;
  while (isSpace(text.charCodeAt(at))) at++;
  return text.charCodeAt(at) === GREATER_THAN ? at + 1 : undefined;
}

/** Character data without the white space around it, and with its references resolved. */
export function characterData(raw: string, source: Source, at: number): string {
  let [start, end] = [0, raw.length];
  while (start < end && isSpace(raw.charCodeAt(start))) start++;
  while (end > start && isSpace(raw.charCodeAt(end - 1))) end--;
  const text = raw.slice(start, end);
  if (!text.includes("&")) return text;
  return text.replace(/&(?:([#\w]+);)?/g, (reference: string, name: string | undefined) => {
    const character = ENTITIES.get(name ?? "") ?? referencedCharacter(name ?? "");
    if (character !== undefined) return character;
    throw source.fault(at, { code: "malformedXml", detail: `${reference} is no reference to a character` });
  });
}

function referencedCharacter(name: string): string | undefined {
  if (!/^#(?:\d+|x[\da-fA-F]+)$/.test(name)) return undefined;
  const code = Number(name[1] === "x" ? `0${name.slice(1)}` : name.slice(1));
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code > 0 && code <= 0x10ffff && !isSurrogate ? String.fromCodePoint(code) : undefined;
}

export interface StartTagRest {
  readonly attributes: ReadonlyMap<string, string>;
  readonly selfClosing: boolean;
  readonly end: number;
}

const ATTRIBUTE = /[ \t\n]+([A-Za-z_][\w:.-]*)[ \t\n]*=[ \t\n]*(?:"([^<"]*)"|'([^<']*)')/y;
const TAG_END = /[ \t\n]*(\/?)>/y;

/** What follows the name in a start tag, if it is well-formed. */
export function readStartTagRest(text: string, afterName: number): StartTagRest | undefined {
  if (text.charCodeAt(afterName) === GREATER_THAN)
    return { attributes: NO_ATTRIBUTES, selfClosing: false, end: afterName + 1 };
  const attributes = new Map<string, string>();
  let at = afterName;
  for (;;) {
    TAG_END.lastIndex = at;
    const end = TAG_END.exec(text);
    if (end) return { attributes, selfClosing: end[1] === "/", end: TAG_END.lastIndex };
    ATTRIBUTE.lastIndex = at;
    const [, name, doubleQuoted, singleQuoted] = ATTRIBUTE.exec(text) ?? [];
    if (name === undefined || attributes.has(name)) return undefined;
    attributes.set(name, doubleQuoted ?? singleQuoted ?? "");
    at = ATTRIBUTE.lastIndex;
  }
}

/** CPF has no attributes of its own, so any but those that XML itself defines could carry a meaning that we miss. */
export function foreignAttribute(attributes: ReadonlyMap<string, string>): string | undefined {
  return [...attributes.keys()].find((name) => !/^(?:xmlns$|xmlns:|xsi:|xml:)/.test(name));
}
