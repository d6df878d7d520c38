import type { Trs } from "../src/rewriting/trs.ts";
import { assumption, unknownProof } from "./assumptions.ts";
import { boundedIncrease } from "./bounded-increase.ts";
import { dpInput, innermostLhss } from "./claim.ts";
import {
  atLeastOne,
  byVersion,
  convert,
  cpf2,
  element,
  flag,
  ignored,
  lazy,
  listOf,
  many,
  oneOf,
  optional,
  sequence,
  wrapped,
} from "./grammar.ts";
import { order, pairOrder } from "./orders.ts";
import { pairTransformations } from "./pair-transformations.ts";
import { subproof, techniques } from "./proof.ts";
import {
  argumentFilter,
  arity,
  firstEntries,
  name,
  position,
  type Removal,
  removal,
  rewriteSequence,
  rewriteStep,
  rule,
  ruleSet,
  trs,
} from "./rewriting.ts";
import { boolean, natural } from "./values.ts";

export const dps = ruleSet("dps");
const proof = subproof("dpProof");

export const dpTrans = lazy(() => sequence({ pairs: dps, marked: optional(cpf2(ignored("markedSymbols"))), proof }));

export const usableRules = ruleSet("usableRules");

// In CPF 2, a component also says whether it is a cycle and where its edges go. We find out both by ourselves.
const component = lazy(() =>
  element("component", {
    pairs: dps,
    real: optional(cpf2(ignored("realScc"))),
    arcs: optional(cpf2(ignored("arcs"))),
    proof: optional(proof),
  }),
);

/** Unlike its relatives, this step lists what it removes in CPF 2 too. */
const innermostMonoRedPairProc = lazy(() => {
  const only =
    (listed: Trs): Removal =>
    (from) =>
      from.filter((member) => listed.has(member));
  const deleted = { pairs: convert(dps, only), rules: convert(trs, only) };
  return byVersion(
    convert(sequence({ order, deleted: element("deleted", deleted), proof }), (step) => ({ ...step.deleted, ...step })),
    sequence({ order, ...deleted, proof }),
  );
});

const subtermProc = lazy(() => {
  const entry = element("multisetArgumentFilterEntry", {
    name,
    arity,
    positions: wrapped("status", atLeastOne(natural("position"))),
  });
  const simple = convert(argumentFilter, (filter) => ({ kind: "simple" as const, filter }));
  const multiset = convert(listOf("multisetArgumentFilter", entry), (entries) => ({
    kind: "multiset" as const,
    positions: firstEntries(entries.map(({ name, arity, positions }) => [name.withArity(arity), positions])),
  }));
  const sequences = many(element("projectedRewriteSequence", { rule, rewriteSequence }));
  return convert(
    sequence({ projection: oneOf(simple, multiset), sequences, removal: removal("dps"), proof }),
    (step) => ({
      ...step,
      sequences: firstEntries(step.sequences.map((entry) => [entry.rule, entry.rewriteSequence])),
    }),
  );
});

const sizeChangeProc = lazy(() => {
  const arc = element("edge", { from: natural("position"), strict: boolean("strict"), to: natural("position") });
  return sequence({
    base: oneOf(flag("subtermCriterion"), element("reductionPair", { order, usable: optional(usableRules) })),
    graphs: many(element("sizeChangeGraph", { pair: rule, arcs: many(arc) })),
  });
});

export const dpProof = techniques(() => ({
  pIsEmpty: sequence({}),
  ...boundedIncrease(),
  ...pairTransformations(),
  finitenessAssumption: assumption(dpInput),
  unknownProof: unknownProof(dpInput),
  depGraphProc: sequence({ components: many(component) }),
  redPairProc: sequence({ order: pairOrder, removal: removal("dps"), proof }),
  redPairUrProc: sequence({ order: pairOrder, removal: removal("dps"), usable: usableRules, proof }),
  monoRedPairProc: sequence({ order, pairs: removal("dps"), rules: removal("trs"), proof }),
  monoRedPairUrProc: sequence({ order, pairs: removal("dps"), rules: removal("trs"), usable: usableRules, proof }),
  innermostMonoRedPairProc,
  usableRulesProc: sequence({ usable: usableRules, proof }),
  innermostLhssRemovalProc: sequence({ terms: innermostLhss, proof }),
  switchInnermostProc: sequence({ localConfluence: subproof("wcrProof"), proof }),
  subtermProc,
  sizeChangeProc,
  instantiationProc: sequence({ pair: rule, instances: ruleSet("instantiations"), proof }),
  forwardInstantiationProc: sequence({
    pair: rule,
    instances: ruleSet("instantiations"),
    usable: optional(usableRules),
    proof,
  }),
  narrowingProc: sequence({ pair: rule, position, narrowings: ruleSet("narrowings"), proof }),
  rewritingProc: sequence({
    pair: rule,
    step: rewriteStep,
    renamed: optional(rule),
    usable: optional(usableRules),
    proof,
  }),
  splitProc: sequence({ pairs: dps, rules: trs, first: proof, second: proof }),
  switchToTRS: sequence({ proof: subproof("trsTerminationProof") }),
}));
