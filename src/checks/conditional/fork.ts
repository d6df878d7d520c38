import { safeTry } from "neverthrow";
import type { Ctrs } from "../../rewriting/ctrs.ts";
import type { Step } from "../dispatch.ts";
import { goal, type Outcome, provided } from "../outcome.ts";
import { byRulesOf, ensureDerives } from "./sequences.ts";

/** A conditional system is not confluent if a term has two reducts that do not join even without the conditions. */
export function checkConditionalFork(ctrs: Ctrs, step: Step<"conditionalCrDisproof", "nonJoinableFork">): Outcome {
  const { start, left, right } = step.terms;
  const trs = ctrs.underlying();
  return safeTry(function* () {
    yield* ensureDerives(byRulesOf(ctrs), step.toLeft, start, left);
    yield* ensureDerives(byRulesOf(ctrs), step.toRight, start, right);
    return provided(goal(step.proof, { left: { trs, term: left }, right: { trs, term: right } }));
  });
}
