import { nth } from "../support/collections.ts";
import type { Job, JobResult } from "./job.ts";

/** For each job of a group, the lane that took it up, or 0. Threads share this memory. */
export type Owners = Int32Array;

/** Whether the job is now this lane's. It goes to one lane only. */
export function claim(owners: Owners, index: number, lane: number): boolean {
  return Atomics.compareExchange(owners, index, 0, lane) === 0;
}

/**
 * Jobs that several workers get at once, each on a lane of its own, numbered from 1. A worker takes the next free job
 * by itself. So it never waits for the main thread, and no job waits behind a slow one.
 */
export class Group {
  readonly owners: Owners;
  readonly #unsettled: Set<number>;

  constructor(
    readonly jobs: readonly Job[],
    private readonly deliver: (index: number, result: JobResult) => void,
  ) {
    // A process cannot be sent shared memory, and a single job needs none.
    const { length } = jobs;
    this.owners = length > 1 ? new Int32Array(new SharedArrayBuffer(4 * length)) : new Int32Array(1);
    this.#unsettled = new Set(jobs.keys());
  }

  settle(index: number, result: JobResult): void {
    if (this.#unsettled.delete(index)) this.deliver(index, result);
  }

  get hasFreeJobs(): boolean {
    return [...this.#unsettled].some((index) => Atomics.load(this.owners, index) === 0);
  }

  /** A failed lane ends the job that it was at. If it had none it takes one, so that a broken worker is not retried forever. */
  fail(lane: number, resultFor: (job: Job) => JobResult): void {
    const unsettled = [...this.#unsettled];
    const index =
      unsettled.find((i) => Atomics.load(this.owners, i) === lane) ??
      unsettled.find((i) => claim(this.owners, i, lane));
    if (index !== undefined) this.settle(index, resultFor(nth(this.jobs, index)));
  }
}
