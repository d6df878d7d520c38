import type { InfeasibilityReasons } from "../../checks/infeasibility/reasons.ts";
import type { Wording } from "../phrase.ts";

export const infeasibilityWording: Wording<InfeasibilityReasons> = {};
