import { join } from "node:path";
import { MessageChannel } from "node:worker_threads";
import type { CertifyOptions } from "../options.ts";
import { unchecked } from "../report/entry.ts";
import type { Job, JobResult } from "./job.ts";
import type { Notice, Task } from "./worker.ts";

/** In milliseconds. Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export interface PoolSettings {
  readonly workers: number;
  readonly options: CertifyOptions;
  /** In seconds, and in megabytes. */
  readonly timeout: number | undefined;
  readonly memory: number | undefined;
}

export interface Pool {
  run(job: Job): Promise<JobResult>;
  close(): Promise<void>;
}

/**
 * Workers on which a certificate that runs out of time or memory ends alone, as UNDECIDED.
 * They are threads, except under a memory limit: a thread that passes its heap limit with one large allocation
 * takes the whole process down, so then they are processes.
 */
export async function openPool({ workers, options, timeout, memory }: PoolSettings): Promise<Pool> {
  const { Tinypool } = await import("tinypool");
  const inProcesses = memory !== undefined;
  const pool = new Tinypool({
    filename: join(import.meta.dirname, "worker.js"),
    name: "work",
    minThreads: workers,
    maxThreads: workers,
    ...(inProcesses && {
      runtime: "child_process",
      serialization: "advanced",
      execArgv: [`--max-old-space-size=${memory}`],
    }),
  });
  // The pool replaces a worker that dies between tasks, and no certificate is at fault.
  pool.on("error", () => {});

  async function run(job: Job): Promise<JobResult> {
    const clock = new AbortController();
    let started = performance.now();
    let timer: NodeJS.Timeout | undefined;
    let answer: string | null = null;
    // A result that arrived while a slow reader of our output held us up is taken first.
    const expire = (): unknown => setImmediate(() => clock.abort());
    // The time runs from when a worker takes the job up, so that neither waiting nor start-up counts.
    const hear = (notice: Notice): void => {
      answer = notice.answer ?? null;
      if (answer !== null) return;
      started = performance.now();
      if (timeout !== undefined) timer = setTimeout(expire, Math.min(timeout * 1000, LONGEST_TIMER));
    };
    const ports = !inProcesses && (timeout !== undefined || job.submission) ? new MessageChannel() : undefined;
    ports?.port1.on("message", hear);
    try {
      const task: Task = { job, options, port: ports?.port2 };
      const route = inProcesses ? { channel: { postMessage: hear } } : { transferList: ports ? [ports.port2] : [] };
      return await pool.run(task, { signal: clock.signal, ...route });
    } catch (error) {
      const [code, message] = clock.signal.aborted ? timedOut(timeout) : crashed(error, memory);
      const result = unchecked("UNDECIDED", code, message, Math.round(performance.now() - started));
      return { entry: { file: job.file, ...result, ...(job.submission && { ...job.submission, answer }) } };
    } finally {
      clearTimeout(timer);
      ports?.port1.close();
    }
  }

  return { run, close: () => pool.destroy() };
}

function timedOut(seconds: number | undefined): [code: string, message: string] {
  return ["timeout", `We gave up: the check takes longer than the limit of ${seconds} s.\n  --timeout raises it.`];
}

function crashed(error: unknown, memory: number | undefined): [code: string, message: string] {
  if (!/out of memory|exited unexpectedly/i.test(String(error))) {
    return [
      "internalError",
      `A worker of ceta-ts failed, which says nothing about the proof. Please report this: ${error}`,
    ];
  }
  const limit = memory === undefined ? "Node's default heap" : `the limit of ${memory} MB`;
  return ["outOfMemory", `We gave up: the check needs more memory than ${limit}.\n  --memory raises it.`];
}
