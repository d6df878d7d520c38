import type { Rule } from "../../rewriting/rule.ts";
import type { FunSymbol } from "../../rewriting/symbol.ts";
import type { Term } from "../../rewriting/term.ts";
import type { NoDetails } from "../../support/coded.ts";

export interface NonconfluenceReasons {
  allCriticalPairsJoin: NoDetails;
  forkOutsideSignature: { term: Term; symbol: FunSymbol };
  signaturesNotDisjoint: { symbol: FunSymbol };
  simulationMissing: { rule: Rule };
  simulationEndsElsewhere: { rule: Rule; end: Term };
}
