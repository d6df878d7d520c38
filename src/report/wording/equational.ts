import type { EquationalReasons } from "../../checks/equational/reasons.ts";
import type { Wording } from "../phrase.ts";

export const equationalWording: Wording<EquationalReasons> = {};
