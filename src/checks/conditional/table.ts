import type { Checks } from "../dispatch.ts";

export const conditionalCrProofChecks: Checks<"conditionalCrProof"> = {};

export const conditionalCrDisproofChecks: Checks<"conditionalCrDisproof"> = {};

export const quasiReductiveProofChecks: Checks<"quasiReductiveProof"> = {};
