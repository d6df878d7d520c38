import type { Checks } from "../dispatch.ts";

export const equationalProofChecks: Checks<"equationalProof"> = {};

export const equationalDisproofChecks: Checks<"equationalDisproof"> = {};

export const completionProofChecks: Checks<"completionProof"> = {};

export const orderedCompletionProofChecks: Checks<"orderedCompletionProof"> = {};
