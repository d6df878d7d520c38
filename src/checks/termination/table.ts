import type { Checks } from "../dispatch.ts";
import { checkNoStrictRules } from "./no-strict-rules.ts";
import { checkRuleRemoval } from "./rule-removal.ts";

export const trsTerminationProofChecks: Checks<"trsTerminationProof"> = {
  rIsEmpty: checkNoStrictRules,
  ruleRemoval: checkRuleRemoval,
};
