import { getOrInsert } from "../support/collections.ts";
import type { Rule } from "./rule.ts";

const known = new WeakMap<Rule, Map<string, ConditionalRule>>();

/** l -> r if s1 ->* t1, ..., sk ->* tk. Hash-consed like `Rule`, so literal equality is `===`. */
export class ConditionalRule {
  declare private readonly hashConsed: true;

  private constructor(
    /** l -> r, without the conditions. */
    readonly rule: Rule,
    /** Each si ->* ti, as the pair si -> ti. */
    readonly conditions: readonly Rule[],
  ) {}

  static of(rule: Rule, conditions: readonly Rule[]): ConditionalRule {
    const key = conditions.map(({ lhs, rhs }) => `${lhs.id} ${rhs.id}`).join();
    const byConditions = getOrInsert(known, rule, () => new Map<string, ConditionalRule>());
    return getOrInsert(byConditions, key, () => new ConditionalRule(rule, conditions));
  }
}
