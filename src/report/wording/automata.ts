import type { EpsilonTransition, Transition } from "../../automata/automaton.ts";
import type { AutomatonReasons } from "../../checks/closed-automaton.ts";
import { inline, type Phrase, say, type Wording } from "../phrase.ts";

export function showTransition(transition: Transition | EpsilonTransition): Phrase {
  if ("source" in transition) return say`${transition.source} -> ${transition.target}`;
  const { symbol, args, target } = transition;
  return args.length === 0 ? say`${symbol.name} -> ${target}` : say`${symbol.name}(${inline(args)}) -> ${target}`;
}

export const automatonWording: Wording<AutomatonReasons> = {
  automatonNotDeterministic: ({ transition, rule }) => [
    say`The automaton is not deterministic, because of the transition  ${showTransition(transition)}.`,
    rule ? say`It must be, since the rule  ${rule}  is not left-linear.` : say`The chosen criterion needs that.`,
  ],
  ruleNotCompatible: ({ rule, sigma, state }) => [
    say`The automaton is not closed under the rule  ${rule}.`,
    say`With the states {${inline([...sigma].map(([x, value]) => say`${x} := ${value}`))}} the left side reaches ${state}.`,
    say`The right side reaches no state that may stand for ${state}.`,
  ],
  finalStateNotCoherent: ({ from, to }) =>
    say`Rewriting may lead from the final state ${from} to the state ${to}, which is not final.`,
  transitionNotCoherent: ({ transition, from, to }) => [
    say`Rewriting may lead from the state ${from} to ${to}, and the automaton does not follow.`,
    say`With ${to} for ${from}, the left side of  ${showTransition(transition)}  reaches no state related to its target.`,
  ],
};
