import { techniques } from "./proof.ts";

export const infeasibilityProof = techniques(() => ({}));

export const feasibilityProof = techniques(() => ({}));

export const nonreachabilityProof = techniques(() => ({}));

export const nonjoinabilityProof = techniques(() => ({}));
