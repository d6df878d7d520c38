import type { NonjoinabilityReasons } from "../../checks/nonjoinability/reasons.ts";
import type { Wording } from "../phrase.ts";

export const nonjoinabilityWording: Wording<NonjoinabilityReasons> = {};
