import type { Checks } from "../dispatch.ts";

export const crDisproofChecks: Checks<"crDisproof"> = {};

export const wcrDisproofChecks: Checks<"wcrDisproof"> = {};

export const comDisproofChecks: Checks<"comDisproof"> = {};
