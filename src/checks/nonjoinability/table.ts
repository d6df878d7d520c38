import type { Checks } from "../dispatch.ts";

export const nonJoinProofChecks: Checks<"nonJoinProof"> = {};
