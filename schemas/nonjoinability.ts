import { techniques } from "./proof.ts";

export const nonJoinProof = techniques(() => ({}));
