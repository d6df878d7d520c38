import type { Term } from "../../rewriting/term.ts";
import { type Condition, ensure, ensureEach } from "../outcome.ts";

export function ensureGroundGoal(s: Term, t: Term): Condition {
  return ensureEach([s, t], (term) => ensure(term.ground, { code: "goalHasVariable", term }));
}
