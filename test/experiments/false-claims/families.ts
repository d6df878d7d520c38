import { confluence } from "./confluence/family.ts";

export const FAMILIES = [confluence];

/** The techniques that have no forger of their own, each with the reason. */
export const NOT_FORGED = {};
