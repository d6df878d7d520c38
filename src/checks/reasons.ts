import type { OrderDefects } from "../orders/defects.ts";
import type { Coded } from "../support/coded.ts";
import type { AssumptionReasons } from "./assumptions.ts";
import type { ClaimReasons } from "./claim.ts";
import type { AutomatonReasons } from "./closed-automaton.ts";
import type { CommutationReasons } from "./commutation/reasons.ts";
import type { ConditionalReasons } from "./conditional/reasons.ts";
import type { RuleReasons } from "./conditions.ts";
import type { ConfluenceReasons } from "./confluence/reasons.ts";
import type { BoundedIncreaseReasons } from "./dependency-pairs/bounded-increase/reasons.ts";
import type { DependencyPairReasons } from "./dependency-pairs/reasons.ts";
import type { EquationalReasons } from "./equational/reasons.ts";
import type { InfeasibilityReasons } from "./infeasibility/reasons.ts";
import type { Interruptions } from "./interruption.ts";
import type { ModelReasons } from "./models.ts";
import type { NonconfluenceReasons } from "./nonconfluence/reasons.ts";
import type { NonjoinabilityReasons } from "./nonjoinability/reasons.ts";
import type { NonterminationReasons } from "./nontermination/reasons.ts";
import type { OrientationReasons } from "./orientation.ts";
import type { Goal } from "./outcome.ts";
import type { SequenceReasons } from "./rewrite-sequence.ts";
import type { ProblemReasons } from "./same-problem.ts";
import type { Setting } from "./settings.ts";
import type { BoundsReasons } from "./termination/bounds.ts";
import type { TerminationReasons } from "./termination/reasons.ts";

export interface GeneralReasons
  extends Interruptions,
    ClaimReasons,
    ProblemReasons,
    RuleReasons,
    SequenceReasons,
    OrientationReasons {
  assumption: { goal: Goal };
}

/** Each code of a failed check, with the objects at fault. Codes appear in the JSON output, so they never change. */
export interface Reasons
  extends GeneralReasons,
    OrderDefects,
    AutomatonReasons,
    BoundsReasons,
    ModelReasons,
    AssumptionReasons,
    ConfluenceReasons,
    CommutationReasons,
    NonconfluenceReasons,
    NonjoinabilityReasons,
    TerminationReasons,
    DependencyPairReasons,
    BoundedIncreaseReasons,
    NonterminationReasons,
    ConditionalReasons,
    InfeasibilityReasons,
    EquationalReasons {}

export type Reason = Coded<Reasons> & {
  /** The offset of the element at fault, if the check knows a better one than the step's own. */
  readonly at?: number;
  /** From the innermost outwards. */
  readonly settings?: readonly Setting[];
};
