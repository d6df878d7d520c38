import { techniques } from "./proof.ts";

export const dpProof = techniques(() => ({}));
