import { safeTry } from "neverthrow";
import { ensure, type Outcome, PROVED } from "../outcome.ts";
import type { Fork } from "../problems.ts";

/** A normal form is its own only reduct. */
export function checkDistinctNormalForms({ left, right }: Fork): Outcome {
  return safeTry(function* () {
    yield* ensure(left.term !== right.term, { code: "forkEndsEqual", term: left.term });
    for (const { trs, term } of [left, right]) yield* ensure(trs.isNormal(term), { code: "forkEndReducible", term });
    return PROVED;
  });
}
