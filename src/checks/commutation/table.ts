import type { Checks } from "../dispatch.ts";

export const comProofChecks: Checks<"comProof"> = {};
