// Right proofs that grow in one way each.
import { nth, range } from "../../src/support/collections.ts";
import {
  BY_SIZE,
  confluence,
  declared,
  dps,
  element,
  fun,
  interpretation,
  removeAll,
  rule,
  step,
  terminating,
  tower,
  trs,
  X,
  type Xml,
} from "./cpf.ts";

export interface Generator {
  readonly name: string;
  /** Large enough that the work shows beside the start of Node. */
  readonly usual: number;
  /** The factors by which the work itself grows, from the usual size to ten times that. */
  readonly needs: { readonly cpu: number; readonly memory: number };
  readonly certificate: (size: number) => string;
}

const LINEAR = { cpu: 10, memory: 10 };

export const GENERATORS: readonly Generator[] = [
  { name: "rules", usual: 5_000, needs: LINEAR, certificate: manyRules },
  { name: "critical pairs", usual: 20_000, needs: LINEAR, certificate: manyCriticalPairs },
  { name: "dependency pairs", usual: 2_000, needs: LINEAR, certificate: manyDependencyPairs },
  { name: "components", usual: 1_000, needs: LINEAR, certificate: manyComponents },
  { name: "term depth", usual: 10_000, needs: LINEAR, certificate: deepTerm },
  { name: "proof depth", usual: 2_000, needs: LINEAR, certificate: deepProof },
  { name: "automaton states", usual: 3_000, needs: LINEAR, certificate: manyStates },
  { name: "matrix dimension", usual: 15, needs: { cpu: 1000, memory: 100 }, certificate: largeMatrices },
];

const constants = (prefix: string, count: number): string[] => range(count).map((i) => `${prefix}${i}`);

function byNewman(signature: readonly Xml[], rules: Xml): string {
  const proof = step("crProof", "wcrAndSN", step("wcrProof", "joinAutoNF"), removeAll(rules, BY_SIZE));
  return confluence(signature, rules, "yes", proof);
}

/** f(c_i, x) -> g(x). All left sides have one root, so only an index shows quickly that none overlap. */
function manyRules(count: number): string {
  const cs = constants("c", count);
  const rules = cs.map((c) => rule(fun("f", fun(c), X), fun("g", X)));
  return byNewman([declared("f", 2), declared("g", 1), ...cs.map((c) => declared(c, 0))], rules);
}

/** Each f(c_i, x) -> g(x) overlaps each f(x, c_j) -> g(x) in both ways, and g(x) -> e closes the pair. */
function manyCriticalPairs(count: number): string {
  const cs = constants("c", Math.round(Math.sqrt(count / 2)));
  const overlapping = cs.flatMap((c) => [fun("f", fun(c), X), fun("f", X, fun(c))]);
  const rules = [overlapping.map((lhs) => rule(lhs, fun("g", X))), rule(fun("g", X), fun("e"))];
  const signature = [declared("f", 2), declared("g", 1), ...["e", ...cs].map((c) => declared(c, 0))];
  return confluence(signature, rules, "yes", step("crProof", "stronglyClosed", element("joinAutoBfs", 1)));
}

/** f_from(s(x)) -> f_to(x), as a rule or with the mark # as a pair. */
const call = (from: number, to: number, mark = ""): string =>
  rule(fun(`f${from}${mark}`, fun("s", X)), fun(`f${to}${mark}`, X));

const NO_PAIRS = step("dpProof", "pIsEmpty");
const NO_USABLE_RULES = element("usableRules", element("rules"));

const bySubterms = (pairs: Xml): string =>
  step("dpProof", "subtermProc", element("argumentFilter"), dps(pairs), NO_PAIRS);

function byGraph(pairs: Xml, components: Xml): string {
  return step("trsTerminationProof", "dpTrans", dps(pairs), step("dpProof", "depGraphProc", components));
}

/** The pairs form one cycle. */
function manyDependencyPairs(count: number): string {
  const cycle = (mark: string): string[] => range(count).map((i) => call(i, (i + 1) % count, mark));
  const pairs = cycle("#");
  return terminating(cycle(""), byGraph(pairs, element("component", dps(pairs), bySubterms(pairs))));
}

/** Each pair is a component, and inherits all rules. Three processors take turns. */
function manyComponents(count: number): string {
  const proofs = [
    bySubterms,
    (pair: string) => step("dpProof", "usableRulesProc", NO_USABLE_RULES, bySubterms(pair)),
    (pair: string) => step("dpProof", "redPairUrProc", BY_SIZE, dps(pair), NO_USABLE_RULES, NO_PAIRS),
  ];
  const loops = (mark: string): string[] => range(count).map((i) => call(i, i, mark));
  const pairs = loops("#");
  const components = pairs.map((pair, i) => element("component", dps(pair), nth(proofs, i % proofs.length)(pair)));
  return terminating(loops(""), byGraph(pairs, components), element("strategy", element("innermost")));
}

/** f(s^n(x)) -> s^n(x) */
function deepTerm(depth: number): string {
  const deep = tower("s", depth, X);
  return byNewman([declared("f", 1), declared("s", 1)], rule(fun("f", deep), deep));
}

/** The rule f(g(x)) -> f(x) is reversed again and again. */
function deepProof(depth: number): string {
  const forms = [fun("f", fun("g", X)), fun("g", fun("f", X))].map((lhs) => rule(lhs, fun("f", X)));
  const after = (reversals: number): string => nth(forms, reversals % 2);
  const opening = range(depth).map((i) => `<trsTerminationProof><stringReversal>${trs(after(i + 1))}`);
  const closing = "</stringReversal></trsTerminationProof>".repeat(depth);
  return terminating(after(0), [opening, removeAll(after(depth), BY_SIZE), closing]);
}

/** A fork to a and b. The automaton for a counts symbols modulo n, which f(f(x)) -> g(f(x)) leaves as it is. */
function manyStates(count: number): string {
  const state = (i: number): string => element("state", i % count);
  const transition = (symbol: string, args: Xml, target: number): string =>
    element("transition", element("lhs", element("name", symbol), args), element("rhs", state(target)));
  const automaton = (transitions: Xml): string =>
    element("treeAutomaton", element("finalStates", state(0)), element("transitions", transitions));
  const counting = range(count).map((i) => ["f", "g"].map((symbol) => transition(symbol, state(i), i + 1)));
  const disjoint = element(
    "emptyTreeAutomataIntersection",
    element("firstAutomaton", automaton([transition("a", [], 0), counting])),
    element("secondAutomaton", automaton(transition("b", [], 0))),
  );
  const toEnd = (end: string): string => rule(fun("c"), fun(end));
  const derivation = (end: string): string =>
    element(
      "rewriteSequence",
      element("startTerm", fun("c")),
      element("rewriteStep", element("positionInTerm"), toEnd(end), fun(end)),
    );
  const signature = [declared("f", 1), declared("g", 1), ...["a", "b", "c"].map((c) => declared(c, 0))];
  const rules = [toEnd("a"), toEnd("b"), rule(tower("f", 2, X), fun("g", fun("f", X)))];
  const fork = step("crDisproof", "nonJoinableFork", derivation("a"), derivation("b"), disjoint);
  return confluence(signature, rules, "no", fork);
}

/** f(g(f(x))) -> g(f(x)), where no entry of a matrix or vector is zero. */
function largeMatrices(dimension: number): string {
  const vector = (row: number): string =>
    element(
      "vector",
      range(dimension).map((column) => element("integer", 1 + ((row + column) % 3))),
    );
  const linear = element("product", element("matrix", range(dimension).map(vector)), element("variable", 1));
  const functions = ["f", "g"].map((f) => element("interpret", declared(f, 1), element("sum", linear, vector(0))));
  const parameters = [element("dimension", dimension), element("strictDimension", 1)];
  const shorter = fun("g", fun("f", X));
  const rules = rule(fun("f", shorter), shorter);
  return terminating(rules, removeAll(rules, interpretation("matrixInterpretation", parameters, functions)));
}
