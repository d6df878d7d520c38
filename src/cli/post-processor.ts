// In place of the termination competition's post-processor on StarExec and BenchExec.
import { CANNOT_OPEN, type Entry } from "../report/entry.ts";
import { inertLines } from "../report/text.ts";
import { nth } from "../support/collections.ts";
import { runBatch } from "./batch.ts";
import { FileError } from "./files.ts";
import type { Settings } from "./settings.ts";
import type { Terminal } from "./terminal.ts";

export async function postProcess(settings: Settings, terminal: Terminal): Promise<boolean> {
  const job = { file: nth(settings.paths, 0), submission: { tool: "", problem: nth(settings.paths, 1) } };
  return runBatch([job], settings, { result: ({ entry }) => terminal.out(attributes(entry).join("\n")) });
}

function attributes({ verdict, answer, reason }: Entry): string[] {
  if (reason?.code === CANNOT_OPEN) throw new FileError(reason.message);
  const oneLine = (text: string): string => inertLines(text).join(" ").replace(/ +/g, " ");
  const result = `starexec-result=${oneLine(answer ?? "MAYBE")}`;
  if (verdict === null) return [result];
  const { user, system } = process.cpuUsage();
  return [
    result,
    `certification-result=${verdict}`,
    `certification-err=${oneLine(reason?.message ?? "")}`,
    `certification-time=${((user + system) / 1e6).toFixed(2)}`,
  ];
}
