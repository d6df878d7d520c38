import type { NonconfluenceReasons } from "../../checks/nonconfluence/reasons.ts";
import type { Wording } from "../phrase.ts";

export const nonconfluenceWording: Wording<NonconfluenceReasons> = {};
