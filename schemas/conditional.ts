import { techniques } from "./proof.ts";

export const conditionalCrProof = techniques(() => ({}));

export const conditionalCrDisproof = techniques(() => ({}));

export const quasiReductiveProof = techniques(() => ({}));
