import { safeTry } from "neverthrow";
import { criticalPairs, isOverlay, isTrivial, nontrivialCriticalPairs } from "../../rewriting/critical-pairs.ts";
import { DependencyGraph } from "../../rewriting/dependency-graph.ts";
import { renamingBetween } from "../../rewriting/matching.ts";
import { subtermAt } from "../../rewriting/position.ts";
import { Rule, sides } from "../../rewriting/rule.ts";
import { Trs } from "../../rewriting/trs.ts";
import { ensureNoVariableLeftSide, ensureWellFormed } from "../conditions.ts";
import type { Step } from "../dispatch.ts";
import { type Condition, ensure, ensureEach, goal, type Outcome, provided, reject } from "../outcome.ts";
import type { DpProblem } from "../problems.ts";
import { replayStep } from "../rewrite-sequence.ts";
import { chainsOf, ensureStrictPairOrNoStrictRules, ensureWeaklyWellFormed, withPairReplaced } from "./problem.ts";
import { ensureInnermostUsable } from "./usable-rules.ts";

/**
 * An innermost chain normalises each redex in the right side of a pair. If the normal form is unique, the pair may
 * anticipate any one step (Giesl and Arts 2001; Thiemann 2007).
 */
export function checkRewriting(problem: DpProblem, fields: Step<"dpProof", "rewritingProc">): Outcome {
  const { pair, step } = fields;
  const chains = chainsOf(problem);
  const { trs, q, nfs } = chains;
  const redex = subtermAt(pair.rhs, step.position);
  if (!redex) return reject({ code: "noSuchPosition", term: pair.rhs, position: step.position, at: step.at });
  const call = Rule.of(pair.lhs, redex);
  const usable = fields.usable ?? new DependencyGraph(chains).rulesAfter(call);
  const rewritten = Rule.of(pair.lhs, step.result);
  const listed = fields.renamed ?? rewritten;
  const isVariant = renamingBetween(sides(rewritten), sides(listed)) !== undefined;
  return safeTry(function* () {
    yield* replayStep(trs, pair.rhs, step);
    yield* ensure(isVariant, { code: "wrongRewrittenPair", rewritten, listed });
    yield* ensureStrictPairOrNoStrictRules(problem, pair);
    if (!nfs) yield* ensureWeaklyWellFormed(q, trs);
    yield* ensureEach(usable, (rule) => ensure(trs.has(rule), { code: "unknownRule", rule }));
    yield* ensureInnermostUsable(chains, [call], usable);
    yield* ensureSameNormalForm(step.rule, usable);
    return provided(goal(fields.proof, withPairReplaced(problem, pair, new Trs([listed]))));
  });
}

/** Innermost steps by the usable rules are confluent, and a step by `rule` does not change where they end. */
export function ensureSameNormalForm(rule: Rule, usable: Trs): Condition {
  const applied = new Trs([rule]);
  return safeTry(function* () {
    yield* ensureWellFormed(applied);
    yield* ensureNoVariableLeftSide(usable);
    yield* ensureTrivialOverlays(usable);
    return ensureEach(nontrivialCriticalPairs(usable, applied), (pair) => reject({ code: "notTrivial", pair }));
  });
}

/** Then innermost rewriting is confluent. */
export function ensureTrivialOverlays(rules: Trs): Condition {
  return ensureEach(criticalPairs(rules), (pair) =>
    ensure(isTrivial(pair) || !isOverlay(pair), { code: "notTrivial", pair }),
  );
}
