import { techniques } from "./proof.ts";

export const equationalProof = techniques(() => ({}));

export const equationalDisproof = techniques(() => ({}));

export const completionProof = techniques(() => ({}));

export const orderedCompletionProof = techniques(() => ({}));
