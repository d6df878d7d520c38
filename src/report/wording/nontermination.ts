import type { NonterminationReasons } from "../../checks/nontermination/reasons.ts";
import type { Wording } from "../phrase.ts";

export const nonterminationWording: Wording<NonterminationReasons> = {};
