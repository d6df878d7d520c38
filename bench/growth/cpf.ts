// CPF 3 as plain text. The builders of the tests make a tree first, which is too slow and too deep at these sizes.

export type Xml = string | number | readonly Xml[];

export function element(tag: string, ...children: readonly Xml[]): string {
  return `<${tag}>${text(children)}</${tag}>`;
}

function text(xml: Xml): string {
  return typeof xml === "object" ? xml.map(text).join("") : String(xml);
}

export const X = element("var", "x");

const name = (symbol: string): string =>
  symbol.endsWith("#") ? element("sharp", name(symbol.slice(0, -1))) : element("name", symbol);

export const fun = (symbol: string, ...args: readonly string[]): string => element("funapp", name(symbol), args);
export const rule = (lhs: string, rhs: string): string => element("rule", lhs, rhs);
export const trs = (rules: Xml): string => element("trs", element("rules", rules));
export const dps = (pairs: Xml): string => element("dps", element("rules", pairs));
export const declared = (symbol: string, arity: number): Xml => [name(symbol), element("arity", arity)];

/** symbol(symbol(...(inner))). */
export function tower(symbol: string, height: number, inner: string): string {
  return `<funapp>${name(symbol)}`.repeat(height) + inner + "</funapp>".repeat(height);
}

/** The technique, as a subproof of its kind. */
export const step = (kind: string, technique: string, ...children: readonly Xml[]): string =>
  element(kind, element(technique, children));

export function certificate(input: Xml, property: string, answer: "yes" | "no", proof: Xml): string {
  return element(
    "certificationProblem",
    element("cpfVersion", "3.0"),
    element("lookupTables"),
    element("input", input),
    element("property", element(property)),
    element("answer", element(answer)),
    element("proof", proof),
  );
}

export const terminating = (rules: Xml, proof: Xml, strategy: Xml = []): string =>
  certificate(element("trsInput", trs(rules), strategy), "termination", "yes", proof);

export function confluence(signature: readonly Xml[], rules: Xml, answer: "yes" | "no", proof: Xml): string {
  const symbols = signature.map((symbol) => element("symbol", symbol));
  const input = element("trsWithSignature", element("signature", symbols), trs(rules));
  return certificate(input, "confluence", answer, proof);
}

/** An interpretation over the naturals. A symbol that it does not list adds 1 to the sum of its arguments. */
export function interpretation(kind: string, parameters: Xml, functions: Xml = []): string {
  const type = element(kind, element("domain", element("naturals")), parameters);
  return element("interpretation", element("type", type), functions);
}

/** A term is greater than one with fewer symbols. */
export const BY_SIZE = interpretation("polynomial", element("degree", 1));

export const removeAll = (rules: Xml, order: string): string =>
  step("trsTerminationProof", "ruleRemoval", order, trs(rules), step("trsTerminationProof", "rIsEmpty"));
