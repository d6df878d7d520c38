import type { Rule } from "../../rewriting/rule.ts";

export interface CommutationReasons {
  /** `listed` says whether the subsystem has the rule. */
  notTheRulesLabelledZero: { rule: Rule; listed: boolean };
  systemsDiffer: { rule: Rule };
}
