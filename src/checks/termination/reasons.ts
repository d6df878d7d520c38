import type { Trs } from "../../rewriting/trs.ts";

export interface TerminationReasons {
  rulesRemain: { rules: Trs };
}
