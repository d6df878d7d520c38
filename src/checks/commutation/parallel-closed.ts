import { safeTry } from "neverthrow";
import type { BoundedSearch } from "../../../schemas/joins.ts";
import { criticalPeaks, isInner } from "../../rewriting/peak.ts";
import { ensureLeftLinear, ensureWellFormed } from "../conditions.ts";
import { ensureClosed } from "../confluence/diagrams/closing.ts";
import { anyNumberOf, atMostOne, namedSystems, type StepKind } from "../confluence/diagrams/diagram.ts";
import { type Outcome, PROVED } from "../outcome.ts";
import type { TwoSystems } from "../problems.ts";

/**
 * Left-linear systems R and S commute if each inner pair (t, u) of CP(S,R) has t =>R u, and each pair of CP(R,S)
 * has t =>S . *<-R u (Huet 1980, Toyama 1988).
 */
export function checkParallelClosed(systems: TwoSystems, hint: BoundedSearch): Outcome {
  return checkAlmostClosed("parallelStep", systems, hint);
}

/** For well-formed systems, multisteps may replace the parallel steps (van Oostrom 1997). */
export function checkDevelopmentClosed(systems: TwoSystems, hint: BoundedSearch): Outcome {
  return ensureWellFormed(systems.r.union(systems.s)).andThen(() => checkAlmostClosed("multistep", systems, hint));
}

function checkAlmostClosed(kind: StepKind, { r, s }: TwoSystems, hint: BoundedSearch): Outcome {
  const [R, S] = namedSystems({ r, s });
  const closed = [atMostOne(kind, { forward: R })];
  const almostClosed = [
    atMostOne(kind, { forward: S }),
    hint.bound === undefined ? atMostOne(kind, { backward: R }) : anyNumberOf("step", { backward: R }),
  ];
  return safeTry(function* () {
    yield* ensureLeftLinear(r.union(s));
    yield* ensureClosed(criticalPeaks(s, r).filter(isInner), hint, { diagram: () => closed });
    yield* ensureClosed(criticalPeaks(r, s), hint, { diagram: () => almostClosed });
    return PROVED;
  });
}
