import type { ConfluenceReasons } from "../../checks/confluence/reasons.ts";
import type { CriticalPair } from "../../rewriting/critical-pairs.ts";
import { count, type Phrase, place, say, type Wording } from "../phrase.ts";

/** The two lines that introduce a critical pair at fault. */
export function criticalPair(pair: CriticalPair, fault: string): Phrase[] {
  return [
    say`The critical pair  ${pair.left} <- ${pair.peak} -> ${pair.right}  ${fault}.`,
    say`from the rules  ${pair.innerRule}  (at ${place(pair.position)})  and  ${pair.outerRule}`,
  ];
}

export const confluenceWording: Wording<ConfluenceReasons> = {
  notTrivial: ({ pair }) => criticalPair(pair, "is not trivial"),
  notStronglyClosed: ({ pair, far, near, bound }) => [
    ...criticalPair(pair, "is not strongly closed"),
    say`${far} reaches no term within ${count(bound, "step")} that ${near} reaches within 1.`,
  ],
  differentNormalForms: ({ pair, left, right }) => [
    ...criticalPair(pair, "does not join by normalising"),
    say`The normal forms are  ${left}  and  ${right}.`,
  ],
  notJoinable: ({ pair, bound }) => [
    ...criticalPair(pair, "does not join"),
    say`The two terms have no common reduct within ${count(bound, "step")} of each.`,
  ],
};
