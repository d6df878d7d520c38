import { type Outcome, PROVED, reject } from "../outcome.ts";
import type { TerminationProblem } from "../problems.ts";

/** With no strict rule, no derivation has a strict step. */
export function checkNoStrictRules({ strict }: TerminationProblem): Outcome {
  return strict.isEmpty ? PROVED : reject({ code: "rulesRemain", rules: strict });
}
