import type { Checks } from "../dispatch.ts";
import { checkNoPairs, checkSplitProblem, checkSwitchToTrs } from "./structural.ts";

export const dpProofChecks: Checks<"dpProof"> = {
  pIsEmpty: checkNoPairs,
  splitProc: checkSplitProblem,
  switchToTRS: checkSwitchToTrs,
};
