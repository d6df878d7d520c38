// Steps of termination proofs. A proof is the bare element of a technique.
import { dps, name, polynomialOrder, removeAll, rules, symbol, trs, trsInput } from "./cpf.ts";
import { dpInput } from "./dependency-pairs.ts";
import { context } from "./models.ts";
import { byVersion, x } from "./xml.ts";

export const R_IS_EMPTY = x.rIsEmpty();

/** A real proof: the polynomials orient all the rules strictly. */
export const byPolynomials = (system, functions) => removeAll(system, polynomialOrder(functions));

export const assumeTerminating = (system, options) => x.terminationAssumption(trsInput(system, options));
export const assumeFinite = (pairs, system, options) => x.finitenessAssumption(dpInput(pairs, system, options));

/** Cases that allow assumptions. A case that assumes what a step leads to can fail only at that step. */
export const assuming = (table) =>
  table.map(([title, certificate, expected, options]) => [
    title,
    certificate,
    expected,
    { allowAssumptions: true, ...options },
  ]);

export const joined = (...systems) => systems.filter(Boolean).join("; ");

/** The result of a transformation. CPF 2 lists the weak rules apart. */
export const newRules = (strict, weak) => byVersion([trs(strict), weak && trs(weak)], trs(joined(strict, weak)));

export const newProblem = (pairs, system) => [dps(pairs), trs(system)];

/** flatContexts("f(□,y)", "f(y,□)") */
export const flatContexts = (...contexts) => x.flatContexts(contexts.map(context));

/** `versions` is { "f/0": ["f0", "f1"] }, or a list of such entries. */
export function uncurryInformation(application, versions, uncurryRules, etaRules = "") {
  const entries = (Array.isArray(versions) ? versions : Object.entries(versions)).map(([f, names]) =>
    x.uncurriedSymbolEntry(symbol(f), names.map(name)),
  );
  return x.uncurryInformation(
    name(application),
    x.uncurriedSymbols(entries),
    x.uncurryRules(rules(uncurryRules)),
    x.etaRules(rules(etaRules)),
  );
}
