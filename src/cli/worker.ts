import { closeSync, openSync } from "node:fs";
import { devNull } from "node:os";
import { isMainThread, type MessagePort } from "node:worker_threads";
import type { CertifyOptions } from "../options.ts";
import { type Job, type JobResult, runJob } from "./job.ts";
import { optimiseLess } from "./tuning.ts";

export interface Task {
  readonly job: Job;
  readonly options: CertifyOptions;
  /** Where a thread sends its notices. A process sends them to its parent. */
  readonly port?: MessagePort;
}

/** First the start of the work, then a submission's answer. */
export type Notice = { readonly answer?: string };

optimiseLess();

if (isMainThread) {
  // The parent reports a lack of memory as a verdict, so V8's crash dump goes nowhere.
  closeSync(2);
  openSync(devNull, "w");
  // Ctrl-C reaches all processes of the terminal, but it is the parent's to handle.
  process.on("SIGINT", () => {});
}

export function work({ job, options, port }: Task): JobResult {
  const notify = (notice: Notice): unknown => (port ? port.postMessage(notice) : process.send?.(notice));
  notify({});
  return runJob(job, options, (answer) => notify({ answer }));
}
