import { simultaneousCriticalPeaks } from "../../rewriting/simultaneous-critical-pairs.ts";
import { ensureLeftLinear, ensureWellFormed } from "../conditions.ts";
import { ensureClosed } from "../confluence/diagrams/closing.ts";
import { anyNumberOf, atMostOne, namedSystems } from "../confluence/diagrams/diagram.ts";
import type { Step } from "../dispatch.ts";
import { type Outcome, PROVED } from "../outcome.ts";
import type { TwoSystems } from "../problems.ts";
import { type Stepwise, stepwise } from "../stepwise.ts";

/**
 * Left-linear, well-formed systems R and S commute if each simultaneous critical peak t <oR . ->S u has
 * t ->*S . <oR u (Okui 1998). The bound 0 asks for one multistep of S.
 */
export const checkSimultaneousClosed = stepwise(function* (
  { r, s }: TwoSystems,
  { joins }: Step<"comProof", "simultaneousCriticalPairsClosed">,
): Stepwise<Outcome> {
  const [R, S] = namedSystems({ r, s });
  const repetition = "bound" in joins && joins.bound === 0 ? atMostOne : anyNumberOf;
  const diagram = [repetition("multistep", { forward: S }), atMostOne("multistep", { backward: R })];
  yield* ensureLeftLinear(r.union(s));
  yield* ensureWellFormed(r.union(s));
  yield* ensureClosed(simultaneousCriticalPeaks(r, s), joins, { diagram: () => diagram });
  return PROVED;
});
