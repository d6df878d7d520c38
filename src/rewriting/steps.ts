import { nth, some } from "../support/collections.ts";
import { charge } from "../support/limits.ts";
import { occurrences, replace } from "./position.ts";
import { matchRule, type Rule } from "./rule.ts";
import type { Term } from "./term.ts";
import { subterms } from "./traversal.ts";
import type { Trs } from "./trs.ts";

/** Which pairs of terms count as a step at the root. A `Trs` is one. */
export interface RootSteps {
  hasInstance(s: Term, t: Term): boolean;
}

/** The results of one step. They are all of them only if no rule has an extra variable. */
export function* reducts(trs: Trs, term: Term): Generator<Term> {
  for (const redex of occurrences(term, (subterm) => trs.isNormal(subterm))) {
    for (const contractum of trs.rootReducts(redex.term)) yield replace(redex, contractum);
  }
}

/** The subterms of s and t at each position where one step could turn s into t. */
function* differences(s: Term, t: Term): Generator<readonly [Term, Term]> {
  if (s === t) return yield* subterms([s]).map((subterm) => [subterm, subterm] as const);
  // The redex lies on the path to the smallest subterm that holds all differences.
  for (let u = s, v = t; ; ) {
    yield [u, v];
    if (u.kind === "var" || v.kind === "var" || u.symbol !== v.symbol) return;
    const { args } = v;
    const first = u.args.findIndex((arg, i) => arg !== args[i]);
    if (first !== u.args.findLastIndex((arg, i) => arg !== args[i])) return;
    [u, v] = [nth(u.args, first), nth(args, first)];
  }
}

/** Whether s -> t in exactly one step. */
export function isStep(steps: RootSteps, s: Term, t: Term): boolean {
  return some(differences(s, t), ([u, v]) => steps.hasInstance(u, v));
}

export interface Contraction {
  readonly rule: Rule;
  readonly redex: Term;
}

/** The ways in which s -> t in one step. */
export function contractionsBetween(trs: Trs, s: Term, t: Term): Contraction[] {
  return [...differences(s, t)].flatMap(([redex, contractum]) =>
    trs
      .index()
      .generalisations(redex)
      .filter((rule) => matchRule(rule, redex, contractum))
      .map((rule) => ({ rule, redex })),
  );
}

/** Whether s rewrites to t by contracting redexes at disjoint positions, possibly none. */
export function isParallelStep(steps: RootSteps, s: Term, t: Term): boolean {
  const stack = [t, s];
  for (let u = stack.pop(), v = stack.pop(); u && v; u = stack.pop(), v = stack.pop()) {
    charge(4);
    if (u === v || steps.hasInstance(u, v)) continue;
    if (u.kind === "var" || v.kind === "var" || u.symbol !== v.symbol) return false;
    for (let i = 0; i < u.args.length; i++) stack.push(nth(v.args, i), nth(u.args, i));
  }
  return true;
}

/** The rules as equations: each applies in either direction. */
export function eitherDirection(steps: RootSteps): RootSteps {
  return { hasInstance: (s, t) => steps.hasInstance(s, t) || steps.hasInstance(t, s) };
}
