import type { DependencyPairReasons } from "../../checks/dependency-pairs/reasons.ts";
import type { Wording } from "../phrase.ts";

export const dependencyPairWording: Wording<DependencyPairReasons> = {};
