import type { TerminationReasons } from "../../checks/termination/reasons.ts";
import { lines, say, type Wording } from "../phrase.ts";

export const terminationWording: Wording<TerminationReasons> = {
  rulesRemain: ({ rules }) => [say`The proof ends, but these rules remain:`, ...lines(rules)],
};
