import type { Rule } from "../../rewriting/rule.ts";
import type { FunSymbol } from "../../rewriting/symbol.ts";
import type { Term, Var } from "../../rewriting/term.ts";
import type { Trs } from "../../rewriting/trs.ts";
import type { NoDetails } from "../../support/coded.ts";

export interface DependencyPairReasons {
  notMinimal: NoDetails;
  notInnermost: { rule: Rule };
  strategyPresent: { terms: readonly Term[] };
  strictRulesPresent: { rules: Trs };
  variableSideOfPair: { pair: Rule };
  definedRootOfPair: { pair: Rule };

  variableInStrategy: { variable: Var };
  tupleSymbolInUse: { symbol: FunSymbol };
  missingDependencyPair: { pair: Rule; rule: Rule };
  pairsRemain: { pairs: Trs };
}
