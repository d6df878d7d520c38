import { substitute } from "../../rewriting/substitution.ts";
import type { Step } from "../dispatch.ts";
import { goal, type Outcome, provided } from "../outcome.ts";
import type { Fork } from "../problems.ts";
import { mapEnds } from "./fork.ts";

/** If two terms join, so do all their instances. The substitution need not be ground, nor its symbols fresh. */
export function checkGrounding(fork: Fork, { substitution, proof }: Step<"nonJoinProof", "grounding">): Outcome {
  const instance = mapEnds(fork, ({ trs, term }) => ({ trs, term: substitute(term, substitution) }));
  return provided(goal(proof, instance));
}
