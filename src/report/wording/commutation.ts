import type { CommutationReasons } from "../../checks/commutation/reasons.ts";
import { say, type Wording } from "../phrase.ts";

export const commutationWording = (): Wording<CommutationReasons> => ({
  notTheRulesLabelledZero: ({ rule, listed }) => [
    say`The subsystem must consist of exactly the rules with the label 0.`,
    listed ? say`It has  ${rule}  which is no such rule.` : say`It lacks  ${rule}`,
  ],
  systemsDiffer: ({ rule }) => say`The two systems differ: only one has the rule  ${rule}`,
});
