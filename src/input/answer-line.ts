import { countNewlines } from "../support/text.ts";

export interface AnswerLine {
  /** YES, NO, MAYBE, or a complexity bound such as WORST_CASE(?,O(n^2)). */
  readonly text: string;
  readonly line: number;
}

/** The prover's answer: the first line before the XML that is nothing but an answer. */
export function findAnswerLine(preamble: string): AnswerLine | undefined {
  const found = /^[ \t]*(YES|NO|MAYBE|WORST_CASE\(.*\))[ \t]*$/m.exec(preamble);
  if (!found?.[1]) return undefined;
  return { text: found[1], line: 1 + countNewlines(preamble.slice(0, found.index)) };
}
