// The documented places where our verdict differs from that of CeTA 2.42. A certificate falls under one only if CeTA's
// message is the one for that place, and the certificate shows the cause. Where the cause can be undone, that is done,
// and then CeTA must certify.

import { criticalPeaks, isInner } from "../../../src/rewriting/peak.ts";
import { TermStore } from "../../../src/rewriting/store.ts";
import { Trs } from "../../../src/rewriting/trs.ts";
import { getOrInsert } from "../../../src/support/collections.ts";
import { extractSource } from "../../../src/xml/source.ts";
import { CPF_BULK, TermReader } from "../../../src/xml/terms.ts";
import { parseXml } from "../../../src/xml/tree.ts";
import { x } from "../../support/xml.ts";
import { childOf, elementsOf, mapped, places, textOf, xmlOf } from "../documents/tree.ts";

const allOf = (document, tag) => places(document).flatMap(({ node }) => (node.tag === tag ? [node] : []));

/** Variants become equal. */
const withVariablesNumbered = (document) =>
  mapped(document, (node) => {
    const numbers = new Map();
    const numbered = (part) =>
      part.tag === "var" && x.var(`v${getOrInsert(numbers, textOf(part), () => numbers.size)}`);
    return node.tag === "rule" && mapped(node, numbered);
  });

const withForkMirrored = (document) =>
  mapped(
    document,
    ({ tag, children: [left, right, ...rest] }) => tag === "nonJoinableFork" && x[tag](right, left, ...rest),
  );

/** An entry starts with a symbol and its arity. */
function withoutSecondEntries(node) {
  const seen = new Set();
  const isFirst = (entry) => {
    if (entry.children?.[1]?.tag !== "arity") return true;
    const key = entry.tag + entry.children.slice(0, 2).map(xmlOf).join("");
    return !seen.has(key) && seen.add(key);
  };
  return node.tag ? { ...node, children: node.children.filter(isFirst).map(withoutSecondEntries) } : node;
}

const hasVariableLeftSide = (rule) => childOf(childOf(rule, "lhs"), "var") !== undefined;

/** A term as CeTA prints it, as a pattern in which a variable may have any name. */
function printed(term) {
  if (term.kind === "var") return "[^\\s(),]+";
  const name = term.symbol.name.spelling.text?.replace(/\W/g, "\\$&") ?? "[^(),]+";
  return term.args.length === 0 ? name : `${name}\\(${term.args.map(printed).join(", ")}\\)`;
}

function namesRootPair(document, message) {
  const reader = new TermReader(new TermStore(), 2);
  const systems = allOf(document, "rules").map((rules) => {
    const { source } = extractSource(xmlOf(rules), "rules");
    return new Trs(reader.rules(parseXml(source, CPF_BULK)));
  });
  return systems
    .flatMap((trs) => criticalPeaks(trs))
    .some(
      (peak) =>
        !isInner(peak) && RegExp(`pair ${printed(peak.left)} <- \\. -> ${printed(peak.right)} is`).test(message),
    );
}

/** Where we certify and CeTA does not. See "Accepted beyond CeTA" on the page in docs/techniques. */
export const BEYOND_CETA = {
  "confluence: rules up to renaming": {
    message: /is not a rule of|is not a subsystem of/,
    undo: withVariablesNumbered,
  },
  "confluence: root pairs of developmentClosed": {
    message: /is not development closed/,
    shows: namesRootPair,
  },
  "nonjoinability: either end may be greater": {
    message: /via discrimination pairs/,
    undo: withForkMirrored,
  },
  "nonjoinability: foreign symbols in rootLabeling": {
    message: /the inequality must not hold/,
    shows: (document, message) => {
      const [, s, value, t] =
        /must not hold: \[([^(\n]*?)[(\]].* = (.*) >= \2 = \[([^(\n]*?)(?:\(|\]$)/.exec(message) ?? [];
      return allOf(document, "rootLabeling").length > 0 && (s !== value || t !== value);
    },
  },
  "nontermination: a variable left side in a loop": {
    message: /loop check requires lhss to be non-variable/,
    shows: (document) => allOf(document, "loop").some((loop) => allOf(loop, "rule").some(hasVariableLeftSide)),
  },
  "termination, equational: a second entry for a symbol": {
    message: /occurs twice|precedence is not injective/,
    undo: withoutSecondEntries,
  },
};

/** CeTA 2.42 computes with such a matrix, and reads past its end. Some of them make it crash. */
function hasMisfitMatrix(document) {
  const dimensions = allOf(document, "dimension").map((node) => Number(textOf(node)));
  const lines = [...allOf(document, "matrix"), ...allOf(document, "vector")];
  return lines.some((line) => dimensions.some((dimension) => elementsOf(line).length !== dimension));
}

/** Where CeTA certifies and we refuse on purpose. The message is the code of our reason. */
export const STRICTER_THAN_CETA = {
  "interpretations: a matrix of the wrong size": { message: /^wrongMatrixSize$/, shows: hasMisfitMatrix },
};
