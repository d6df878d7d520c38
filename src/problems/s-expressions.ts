import type { Scanner } from "./scanner.ts";

export type SExpression = Atom | List;

export interface Atom {
  readonly kind: "name" | "keyword" | "string";
  readonly text: string;
  readonly at: number;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly SExpression[];
  readonly at: number;
}

export const BLANK_OR_COMMENT = /\s+|;[^\n]*/y;

/** All expressions of a file. A name between bars is a name, even if it looks like a keyword. */
export function readSExpressions(scanner: Scanner): SExpression[] {
  const top: SExpression[] = [];
  const open: { readonly kind: "list"; readonly items: SExpression[]; readonly at: number }[] = [];
  while (!scanner.atEnd()) {
    const token = scanner.need(/[()]|\|[^|]*\||"[^"]*"|[^\s();|]+/y, "a closing |");
    const { text, at } = token.text === ")" ? token : scanner.keep(token);
    const siblings = open.at(-1)?.items ?? top;
    if (text === "(") {
      const list = { kind: "list" as const, items: [], at };
      siblings.push(list);
      open.push(list);
    } else if (text === ")") {
      if (!open.pop()) throw scanner.syntaxError(at, "this parenthesis closes nothing");
    } else if (text.startsWith("|")) siblings.push({ kind: "name", text: text.slice(1, -1), at });
    else siblings.push({ kind: kindOf(text), text, at });
  }
  const unclosed = open.at(-1);
  if (unclosed) throw scanner.syntaxError(unclosed.at, "this parenthesis is never closed");
  return top;
}

/** Strings are for meta-information. One may span several commands, so it must not pass for a variable. */
function kindOf(text: string): Atom["kind"] {
  if (text.startsWith('"')) return "string";
  return text.startsWith(":") ? "keyword" : "name";
}
