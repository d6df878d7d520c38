import type { Checks } from "../dispatch.ts";
import { checkJoinByNormalising, checkJoinBySearch } from "./local-confluence.ts";
import { checkWcrAndSn } from "./newman.ts";
import { checkOrthogonal } from "./orthogonal.ts";
import { checkStronglyClosed } from "./strongly-closed.ts";

export const crProofChecks: Checks<"crProof"> = {
  orthogonal: checkOrthogonal,
  stronglyClosed: checkStronglyClosed,
  wcrAndSN: checkWcrAndSn,
};

export const wcrProofChecks: Checks<"wcrProof"> = {
  joinAutoNF: checkJoinByNormalising,
  joinAutoBfs: checkJoinBySearch,
};
