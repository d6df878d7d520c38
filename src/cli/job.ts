import { certify } from "../certify.ts";
import { decode } from "../input/decode.ts";
import { answerOf, withoutTimestamps } from "../input/prover-output.ts";
import type { CertifyOptions } from "../options.ts";
import { CANNOT_OPEN, type Entry, NO_ANSWER, unchecked } from "../report/entry.ts";
import { limitsWith, withLimits } from "../support/limits.ts";
import { FileError, readFile } from "./files.ts";

/** One file to check. It is plain data, so that it can go to a worker thread. */
export interface Job {
  readonly file: string;
  /** For standard input, which only the main thread can read. */
  readonly content?: Uint8Array;
  /** For a prover's output in a competition: its author, and the path of its problem. */
  readonly submission?: { readonly tool: string; readonly problem: string };
}

/** `onAnswer` learns a submission's answer before the check starts, since the check may never end. */
export function runJob(job: Job, options: CertifyOptions, onAnswer?: (answer: string) => void): Entry {
  const { file, submission } = job;
  try {
    const content = job.content ?? readFile(file);
    if (!submission) return { file, ...certify(content, options) };
    const output = proverOutput(content, options);
    const stated = typeof output === "string" ? answerOf(output) : undefined;
    if (stated === null)
      return { ...unchecked(file, null, NO_ANSWER, "The prover gave no answer."), ...submission, answer: null };
    if (stated) onAnswer?.(stated);
    const result = certify(output, { ...options, problem: readFile(submission.problem) });
    return { file, ...result, ...submission, answer: stated ?? result.claim?.answer.toUpperCase() ?? null };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { ...unchecked(file, null, CANNOT_OPEN, error.message), ...(submission && { ...submission, answer: null }) };
  }
}

/** Bytes that cannot be decoded stay as they are, and `certify` then says why. */
function proverOutput(content: Uint8Array, { limits }: CertifyOptions): string | Uint8Array {
  try {
    return withoutTimestamps(withLimits(limitsWith(limits), () => decode(content)));
  } catch {
    return content;
  }
}
