import { findAnswerLine } from "./answer-line.ts";

/** StarExec and BenchExec put the time and a tab before each line of a prover's output. */
const TIMESTAMP = /^[\d.:/][\d.:/ ]*\t/gm;

/** A prover's output as it wrote it. The cluster's end marker stays, like any log after the certificate. */
export function withoutTimestamps(output: string): string {
  return output.search(TIMESTAMP) === 0 ? output.replace(TIMESTAMP, "") : output;
}

/** YES, NO or a bound. Null for MAYBE and for output with no certificate, undefined for a bare certificate. */
export function answerOf(output: string): string | null | undefined {
  const start = output.indexOf("<certificationProblem");
  const answer = findAnswerLine(start < 0 ? output : output.slice(0, start))?.text;
  if (answer === undefined) return start < 0 ? null : undefined;
  return answer === "MAYBE" ? null : answer;
}
