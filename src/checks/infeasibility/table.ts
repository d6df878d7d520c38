import type { Checks } from "../dispatch.ts";

export const infeasibilityProofChecks: Checks<"infeasibilityProof"> = {};

export const feasibilityProofChecks: Checks<"feasibilityProof"> = {};

export const nonreachabilityProofChecks: Checks<"nonreachabilityProof"> = {};

export const nonjoinabilityProofChecks: Checks<"nonjoinabilityProof"> = {};
