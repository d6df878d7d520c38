import type { CommutationReasons } from "../../checks/commutation/reasons.ts";
import type { Wording } from "../phrase.ts";

export const commutationWording: Wording<CommutationReasons> = {};
