import { checkAssumedFiniteness } from "../assumptions.ts";
import type { Checks } from "../dispatch.ts";
import { checkConstantRemoval } from "./bounded-increase/constant-removal.ts";
import { checkBoundedIncrease } from "./bounded-increase/processor.ts";
import { checkFlatContextProcessor, checkSplitWithFlatContexts } from "./flat-contexts.ts";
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
import { checkNoPairs, checkSwitchToTrs } from "./structural.ts";
import { checkSubtermCriterion } from "./subterm.ts";
import { checkUncurryingProcessor } from "./uncurrying.ts";
import { checkLabellingProcessor } from "./unlabelling.ts";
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
  generalRedPairProc: checkBoundedIncrease,
  complexConstantRemovalProc: checkConstantRemoval,
  splitProc: checkSplitWithFlatContexts,
  semlabProc: checkLabellingProcessor,
  unlabProc: checkNoPairs,
  flatContextClosureProc: checkFlatContextProcessor,
  uncurryProc: checkUncurryingProcessor,
  finitenessAssumption: checkAssumedFiniteness,
  unknownProof: checkAssumedFiniteness,
  switchToTRS: checkSwitchToTrs,
};
