import { techniques } from "./proof.ts";

export const crDisproof = techniques(() => ({}));

export const wcrDisproof = techniques(() => ({}));

export const comDisproof = techniques(() => ({}));
