import { conditionalConstraintProof } from "./bounded-increase.ts";
import { comProof } from "./commutation.ts";
import { conditionalCrDisproof, conditionalCrProof, quasiReductiveProof } from "./conditional.ts";
import { crProof, wcrProof } from "./confluence.ts";
import { dpProof } from "./dependency-pairs.ts";
import { completionProof, equationalDisproof, equationalProof, orderedCompletionProof } from "./equational.ts";
import { feasibilityProof, infeasibilityProof, nonjoinabilityProof, nonreachabilityProof } from "./infeasibility.ts";
import { comDisproof, crDisproof, wcrDisproof } from "./nonconfluence.ts";
import { nonJoinProof } from "./nonjoinability.ts";
import { dpNonterminationProof, relativeNonterminationProof, trsNonterminationProof } from "./nontermination.ts";
import { trsTerminationProof } from "./termination.ts";

/** The schemas of each kind of proof. */
export const TECHNIQUES = {
  crProof,
  wcrProof,
  comProof,
  crDisproof,
  wcrDisproof,
  comDisproof,
  nonJoinProof,
  trsTerminationProof,
  dpProof,
  conditionalConstraintProof,
  trsNonterminationProof,
  relativeNonterminationProof,
  dpNonterminationProof,
  conditionalCrProof,
  conditionalCrDisproof,
  quasiReductiveProof,
  infeasibilityProof,
  feasibilityProof,
  nonreachabilityProof,
  nonjoinabilityProof,
  equationalProof,
  equationalDisproof,
  completionProof,
  orderedCompletionProof,
};
