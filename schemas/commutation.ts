import { techniques } from "./proof.ts";

export const comProof = techniques(() => ({}));
