import type { ConditionalReasons } from "../../checks/conditional/reasons.ts";
import { type ConditionalCriticalPair, conditionsOf } from "../../rewriting/conditional-critical-pairs.ts";
import type { Rule } from "../../rewriting/rule.ts";
import { inline, type Phrase, place, say, type Wording } from "../phrase.ts";

export function equation({ lhs, rhs }: Rule): Phrase {
  return say`${lhs} == ${rhs}`;
}

export function conditionalCriticalPair(introduction: string, pair: ConditionalCriticalPair): Phrase[] {
  const { outer, peak, inner, position } = pair;
  const conditions = conditionsOf(pair).map(equation);
  return [
    say`${introduction}  ${outer.reduct} <- ${peak} -> ${inner.reduct}`,
    conditions.length === 0 ? say`with no conditions` : say`with the conditions  ${inline(conditions)}`,
    say`from the rules  ${outer.rule}  and  ${inner.rule}  (at ${place(position)})`,
  ];
}

export const conditionalWording: Wording<ConditionalReasons> = {};
