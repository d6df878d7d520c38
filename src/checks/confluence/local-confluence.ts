// A TRS is locally confluent if all its critical pairs are joinable (Knuth and Bendix 1970, Huet 1980).
import { safeTry } from "neverthrow";
import { nontrivialCriticalPairs } from "../../rewriting/critical-pairs.ts";
import { normaliser } from "../../rewriting/normalisation.ts";
import { joinable } from "../../rewriting/reachability.ts";
import type { Trs } from "../../rewriting/trs.ts";
import type { Step } from "../dispatch.ts";
import { ensure, type Outcome, PROVED } from "../outcome.ts";

export function checkJoinByNormalising(trs: Trs): Outcome {
  const normalForm = normaliser(trs);
  return safeTry(function* () {
    for (const pair of nontrivialCriticalPairs(trs)) {
      const [left, right] = [normalForm(pair.left), normalForm(pair.right)];
      yield* ensure(left === right, { code: "differentNormalForms", pair, left, right });
    }
    return PROVED;
  });
}

export function checkJoinBySearch(trs: Trs, { bound = 1 }: Step<"wcrProof", "joinAutoBfs">): Outcome {
  return safeTry(function* () {
    for (const pair of nontrivialCriticalPairs(trs)) {
      yield* ensure(joinable(trs, pair.left, pair.right, bound), { code: "notJoinable", pair, bound });
    }
    return PROVED;
  });
}
