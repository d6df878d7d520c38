import { checkDependencyPairs } from "../dependency-pairs/transformation.ts";
import type { Checks } from "../dispatch.ts";
import { checkNoStrictRules } from "./no-strict-rules.ts";
import { checkRuleRemoval } from "./rule-removal.ts";

export const trsTerminationProofChecks: Checks<"trsTerminationProof"> = {
  dpTrans: checkDependencyPairs,
  rIsEmpty: checkNoStrictRules,
  ruleRemoval: checkRuleRemoval,
};
