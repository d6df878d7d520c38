import type { ConditionalReasons } from "../../checks/conditional/reasons.ts";
import type { Wording } from "../phrase.ts";

export const conditionalWording: Wording<ConditionalReasons> = {};
