import type { Checks } from "../dispatch.ts";

export const trsNonterminationProofChecks: Checks<"trsNonterminationProof"> = {};

export const relativeNonterminationProofChecks: Checks<"relativeNonterminationProof"> = {};

export const dpNonterminationProofChecks: Checks<"dpNonterminationProof"> = {};
