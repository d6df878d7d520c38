import type { Checks } from "../dispatch.ts";
import { checkDevelopmentClosed, checkParallelClosed } from "./parallel-closed.ts";
import { checkPcpClosed } from "./pcp-closed.ts";
import { checkCompositionalLabeling, checkPcpLabeling } from "./pcp-rule-labeling.ts";
import { checkPcps } from "./pcp-system.ts";
import { checkSimultaneousClosed } from "./simultaneous-closed.ts";
import { checkSwap, checkSwitchToConfluence } from "./transformations.ts";

export const comProofChecks: Checks<"comProof"> = {
  parallelClosed: checkParallelClosed,
  developmentClosed: checkDevelopmentClosed,
  pcpClosed: checkPcpClosed,
  simultaneousCriticalPairsClosed: checkSimultaneousClosed,
  pcpRuleLabeling: checkPcpLabeling,
  compositionalPcpRuleLabeling: checkCompositionalLabeling,
  compositionalPcps: checkPcps,
  swapTRSs: checkSwap,
  switchToCrProof: checkSwitchToConfluence,
};
