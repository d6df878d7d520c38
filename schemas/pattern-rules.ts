// Non-looping nontermination of term rewriting.
import { element, flag, lazy, type Output, oneOf, type Schema, sequence, wrapped } from "./grammar.ts";
import { position, rewriteSequence, rule, substitution, term, variable } from "./rewriting.ts";
import { boolean, natural } from "./values.ts";

/** The derivation of a pattern rule. The rule itself follows from it, so the sides that CPF states are not kept. */
export interface PatternRuleProof {
  readonly step: PatternRuleStep;
}

export type PatternRuleStep = Output<ReturnType<typeof patternRuleStep>>;

function patternRuleStep(premise: Schema<PatternRuleProof>) {
  const equivalence = oneOf(
    element("domainRenaming", { rho: substitution }),
    element("irrelevant", { pumping: substitution, closing: substitution }),
    element("simplification", { first: substitution, rest: substitution }),
  );
  return oneOf(
    element("originalRule", { rule, isPair: boolean("isPair") }),
    element("initialPumping", { premise, sigma: substitution, theta: substitution }),
    element("initialPumpingContext", { premise, sigma: substitution, position, variable }),
    element("equivalence", {
      premise,
      side: oneOf(flag("left"), flag("right")),
      equivalence: wrapped("patternEquivalence", equivalence),
    }),
    element("narrowing", { premise, inner: premise, position }),
    element("instantiation", {
      premise,
      rho: substitution,
      part: oneOf(flag("base"), flag("pumping"), flag("closing")),
    }),
    element("instantiationPumping", { premise, power: natural("power") }),
    element("rewriting", {
      premise,
      sequence: rewriteSequence,
      part: oneOf(element("base", {}), element("pumping", { variable }), element("closing", { variable })),
    }),
  );
}

const patternRule: Schema<PatternRuleProof> = lazy(() => {
  const side = element("patternTerm", { base: term, pumping: substitution, closing: substitution });
  return element("patternRule", { lhs: side, rhs: side, step: patternRuleStep(patternRule) });
});

export function nonLoop() {
  return sequence({
    patternRule,
    pumpingRest: substitution,
    closingRest: substitution,
    factor: natural("natural"),
    offset: natural("natural"),
    position,
  });
}
