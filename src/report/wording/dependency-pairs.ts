import type { DependencyPairReasons } from "../../checks/dependency-pairs/reasons.ts";
import { lines, say, type Wording } from "../phrase.ts";

export const dependencyPairWording: Wording<DependencyPairReasons> = {
  notMinimal: () => say`This step holds only for minimal chains, and the problem is about all chains.`,
  notInnermost: ({ rule }) => say`This step needs innermost rewriting, but the strategy allows steps above  ${rule}.`,
  strategyPresent: ({ terms }) => [
    say`This step needs full rewriting, but the arguments of redexes must avoid:`,
    ...lines(terms),
  ],
  strictRulesPresent: ({ rules }) => [
    say`This step needs all rules to be weak, but these are strict:`,
    ...lines(rules),
  ],
  variableSideOfPair: ({ pair }) => say`A side of the pair  ${pair}  is a variable.`,
  definedRootOfPair: ({ pair }) => say`The right side of the pair  ${pair}  has a defined root.`,

  variableInStrategy: ({ variable }) => say`The strategy lists the variable ${variable}, so no term is normal.`,
  tupleSymbolInUse: ({ symbol }) => say`The tuple symbol ${symbol} is the root of a left side or of a strategy's term.`,
  missingDependencyPair: ({ pair, rule }) => say`The dependency pair  ${pair}  of the rule  ${rule}  is not listed.`,
  pairsRemain: ({ pairs }) => [say`The proof ends, but these pairs remain:`, ...lines(pairs)],
};
