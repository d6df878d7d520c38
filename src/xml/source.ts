import { type ReadingFaults, Unreadable } from "../input/faults.ts";
import type { Coded } from "../support/coded.ts";
import { countElements } from "../support/limits.ts";
import { countNewlines } from "../support/text.ts";
import { flawOfMarkup } from "./markup.ts";

/** An offset, its line, and how many cuts lie up to there. */
const START = { offset: 0, line: 1, cuts: 0 };

/** An XML document as nothing but tags and character data, with the way back to the lines of its file. */
export class Source {
  #cursor = START;

  constructor(
    readonly text: string,
    /** How many line ends were cut out just before each offset of `text`, in rising order. */
    private readonly cuts: readonly Cut[],
  ) {}

  lineAt(offset: number): number {
    let { offset: from, line, cuts } = this.#cursor.offset <= offset ? this.#cursor : START;
    line += countNewlines(this.text.slice(from, offset));
    for (let cut = this.cuts[cuts]; cut && cut.offset <= offset; cut = this.cuts[++cuts]) line += cut.newlines;
    this.#cursor = { offset, line, cuts };
    return line;
  }

  fault(offset: number, fault: Coded<ReadingFaults>): Unreadable {
    return new Unreadable(fault, () => this.lineAt(offset));
  }
}

interface Cut {
  readonly offset: number;
  readonly newlines: number;
}

/**
 * Finds the document with the given root among a prover's other output. Comments and processing instructions are
 * cut out and CDATA is escaped, so that later stages meet each piece of text in one form only.
 */
export function extractSource(file: string, root: string): { preamble: string; source: Source } {
  const rootTag = new RegExp(`<${root}[\\s/>]`);
  const start = file.search(new RegExp(`<\\?xml|<!--|<!DOCTYPE|${rootTag.source}`));
  const lineAt = (offset: number): number => 1 + countNewlines(file.slice(0, offset));
  if (start < 0) throw foreignRoot(file, root, lineAt);

  const preamble = file.slice(0, start);
  const pieces: string[] = [];
  const cuts: Cut[] = [{ offset: 0, newlines: countNewlines(preamble) }];
  const nextMarkup = markupFinder(file);
  const nextEnd = finder(file, `</${root}`);
  let length = 0;
  let from = start;
  let insideRoot = false;
  for (let at = nextMarkup(from); at < nextEnd(from); at = nextMarkup(from)) {
    countElements();
    const { end, text } = readMarkup(file, at, lineAt);
    const before = file.slice(from, at);
    insideRoot ||= before.trim() !== "";
    const detail = insideRoot && flawOfMarkup(file.slice(at, end), before);
    if (detail) throw new Unreadable({ code: "malformedXml", detail }, lineAt(at));
    pieces.push(before, text);
    length += at - from + text.length;
    const newlines = countNewlines(file.slice(at, end)) - countNewlines(text);
    if (newlines > 0) cuts.push({ offset: length, newlines });
    from = end;
  }
  const end = file.indexOf(">", nextEnd(from)) + 1 || file.length;
  const second = file.slice(end).search(rootTag);
  if (second >= 0) throw new Unreadable({ code: "twoCertificates" }, lineAt(end + second));

  // Joining copies the text, so a document with nothing cut out of its body stays a slice of the file.
  const head = pieces.join("");
  const body = file.slice(from, end);
  if (head.trim() !== "") return { preamble, source: new Source(head + body, cuts) };
  const newlines = countNewlines(file.slice(0, from));
  return { preamble, source: new Source(body, [{ offset: 0, newlines }]) };
}

function foreignRoot(file: string, root: string, lineAt: (offset: number) => number): Unreadable {
  const tag = /^\s*<([A-Za-z][\w:.-]*)/m.exec(file);
  if (!tag?.[1]) return new Unreadable({ code: "noCertificate", root });
  const line = lineAt(tag.index + tag[0].length);
  return new Unreadable({ code: "unknownElement", name: tag[1], parent: "", expected: `<${root}>` }, line);
}

/** The next offset of `needle`, or the end of the text. Offsets must be asked for in rising order. */
function finder(text: string, needle: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) found = text.indexOf(needle, from);
    if (found < 0) found = text.length;
    return found;
  };
}

/** The next `<!` or `<?`. It looks for the second character, which is far rarer than the first. */
function markupFinder(text: string): (from: number) => number {
  const [nextBang, nextQuery] = [finder(text, "!"), finder(text, "?")];
  return (from) => {
    for (let at = from + 1; ; at++) {
      at = Math.min(nextBang(at), nextQuery(at));
      if (at >= text.length) return text.length;
      if (text[at - 1] === "<") return at - 1;
    }
  };
}

function readMarkup(file: string, at: number, lineAt: (offset: number) => number): { end: number; text: string } {
  const until = (opening: string, closing: string): number => {
    const end = file.indexOf(closing, at + opening.length);
    if (end < 0) throw new Unreadable({ code: "malformedXml", detail: `${opening} is never closed` }, lineAt(at));
    return end + closing.length;
  };
  if (file.startsWith("<?", at)) return { end: until("<?", "?>"), text: "" };
  if (file.startsWith("<!--", at)) return { end: until("<!--", "-->"), text: "" };
  if (file.startsWith("<![CDATA[", at)) {
    const end = until("<![CDATA[", "]]>");
    const content = file.slice(at + "<![CDATA[".length, end - "]]>".length);
    return { end, text: content.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;") };
  }
  if (file.startsWith("<!DOCTYPE", at)) {
    const end = until("<!DOCTYPE", ">");
    if (file.slice(at, end).includes("[")) throw new Unreadable({ code: "entityDeclaration" }, lineAt(at));
    return { end, text: "" };
  }
  throw new Unreadable({ code: "malformedXml", detail: "<! starts no comment and no CDATA section" }, lineAt(at));
}
