import { techniques } from "./proof.ts";

export const trsNonterminationProof = techniques(() => ({}));

export const relativeNonterminationProof = techniques(() => ({}));

export const dpNonterminationProof = techniques(() => ({}));
