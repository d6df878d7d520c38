import type { Checks } from "../dispatch.ts";
import { checkDependencyGraph } from "./graph.ts";
import { checkForwardInstantiation, checkInstantiation } from "./instantiation.ts";
import {
  checkInnermostMonotoneReductionPair,
  checkMonotoneReductionPair,
  checkMonotoneUsableRules,
} from "./monotone-reduction-pair.ts";
import { checkNarrowing } from "./narrowing.ts";
import { checkReductionPair } from "./reduction-pair.ts";
import { checkRewriting } from "./rewriting.ts";
import { checkSizeChange } from "./size-change.ts";
import { checkSmallerQ, checkSwitchToInnermost } from "./strategy.ts";
import { checkNoPairs, checkSplitProblem, checkSwitchToTrs } from "./structural.ts";
import { checkSubtermCriterion } from "./subterm.ts";
import { checkUsableRules } from "./usable-rules.ts";

export const dpProofChecks: Checks<"dpProof"> = {
  pIsEmpty: checkNoPairs,
  depGraphProc: checkDependencyGraph,
  redPairProc: checkReductionPair,
  redPairUrProc: checkReductionPair,
  monoRedPairProc: checkMonotoneReductionPair,
  monoRedPairUrProc: checkMonotoneUsableRules,
  innermostMonoRedPairProc: checkInnermostMonotoneReductionPair,
  usableRulesProc: checkUsableRules,
  innermostLhssRemovalProc: checkSmallerQ,
  switchInnermostProc: checkSwitchToInnermost,
  subtermProc: checkSubtermCriterion,
  sizeChangeProc: checkSizeChange,
  instantiationProc: checkInstantiation,
  forwardInstantiationProc: checkForwardInstantiation,
  narrowingProc: checkNarrowing,
  rewritingProc: checkRewriting,
  splitProc: checkSplitProblem,
  switchToTRS: checkSwitchToTrs,
};
