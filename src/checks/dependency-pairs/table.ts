import type { Checks } from "../dispatch.ts";

export const dpProofChecks: Checks<"dpProof"> = {};
