import type { Chain } from "../../../schemas/chains.ts";
import type { FanHint } from "../../../schemas/confluence.ts";
import { reachable } from "../../rewriting/reachability.ts";
import { isStep } from "../../rewriting/steps.ts";
import type { Term } from "../../rewriting/term.ts";
import type { Trs } from "../../rewriting/trs.ts";
import { groupBy, nth } from "../../support/collections.ts";
import { type Condition, HOLDS, reject } from "../outcome.ts";
import type { CriticalPeak } from "./diagrams/entries.ts";

/** The fan property: each term of the conversion that closes a peak is a reduct of that peak. */
export function ensureFan(trs: Trs, chain: Chain, peak: CriticalPeak, { bound, alongLinks }: FanHint): Condition {
  const open = new Set(chain.flatMap(({ left, right }) => [left, right]));
  const links = chain.flatMap(({ left, right }) => [
    { from: left, to: right },
    { from: right, to: left },
  ]);
  const steps = groupBy(alongLinks ? links.filter(({ from, to }) => isStep(trs, from, to)) : [], ({ from }) => from);

  function settle(reduct: Term): void {
    const stack = [reduct];
    for (let term = stack.pop(); term; term = stack.pop()) {
      if (open.delete(term)) for (const { to } of steps.get(term) ?? []) stack.push(to);
    }
  }

  if (alongLinks) [peak.left, peak.right].forEach(settle);
  for (const reduct of reachable(trs, peak.peak, bound)) {
    settle(reduct);
    if (open.size === 0) break;
  }
  const [term] = open;
  return term ? reject({ code: "outsideFan", peak, term, bound, at: nth(chain, 0).at }) : HOLDS;
}
