import type { CriticalPair } from "../../rewriting/critical-pairs.ts";
import type { Term } from "../../rewriting/term.ts";

export interface ConfluenceReasons {
  notTrivial: { pair: CriticalPair };
  notStronglyClosed: { pair: CriticalPair; far: Term; near: Term; bound: number };
  differentNormalForms: { pair: CriticalPair; left: Term; right: Term };
  notJoinable: { pair: CriticalPair; bound: number };
}
