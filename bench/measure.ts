// What one process costs. Node cannot tell that for a child, so bash gives the times and GNU time the memory.
import { spawnSync } from "node:child_process";
import { nth, once } from "../src/support/collections.ts";

export interface Cost {
  /** Seconds of user and system time, of all threads. */
  readonly cpu: number;
  /** Seconds by the clock. */
  readonly clock: number;
  /** The peak of resident memory, in MB. */
  readonly memory: number;
  /** The process reached its cap, so its work would have cost more. */
  readonly stopped: boolean;
}

export interface Conditions {
  readonly allCores?: boolean;
  /** Whole seconds of CPU time. */
  readonly cap?: number;
}

const TIMED = 'ulimit -t "$0"; TIMEFORMAT="%3U %3S %3R"; time "$@"';
const REPORT = /([\d.]+) ([\d.]+) ([\d.]+)\n(\d+)\n$/;
const KILLED = 128 + 9;

/** The prefix that pins a command to the last core that we may use. Without taskset it is empty. */
export const onOneCore = once((): string[] => {
  const { stdout, status } = spawnSync("taskset", ["-cp", String(process.pid)], { encoding: "utf8" });
  const core = status === 0 ? /\d+$/.exec(stdout.trim()) : null;
  return core ? ["taskset", "-c", core[0]] : [];
});

export function measure(command: readonly string[], conditions: Conditions = {}): Cost & { readonly output: string } {
  const { allCores = false, cap } = conditions;
  const timed = [...(allCores ? [] : onOneCore()), "bash", "-c", TIMED, String(cap ?? "hard"), ...command];
  const { stdout, stderr, status, error } = spawnSync("time", ["--quiet", "--format=%M", ...timed], {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
    maxBuffer: Infinity,
  });
  const report = error ? null : REPORT.exec(stderr);
  if (!report) throw new Error(`measuring needs bash and GNU time: ${error?.message ?? stderr}`);
  const field = (i: number): number => Number(nth(report, i));
  const cpu = field(1) + field(2);
  // The kernel counts towards the cap in coarser steps. A process killed much earlier has failed.
  const stopped = status === KILLED && cpu > (cap ?? Infinity) / 2;
  return { cpu, clock: field(3), memory: (field(4) * 1024) / 1e6, stopped, output: stdout };
}

/** The cost of running the processes one after the other. */
export function total(costs: readonly Cost[]): Cost {
  return costs.reduce((sum, cost) => ({
    cpu: sum.cpu + cost.cpu,
    clock: sum.clock + cost.clock,
    memory: Math.max(sum.memory, cost.memory),
    stopped: sum.stopped || cost.stopped,
  }));
}

/** The run with the median CPU time. */
export function median(costs: readonly Cost[]): Cost {
  const sorted = costs.toSorted((a, b) => a.cpu - b.cpu);
  return nth(sorted, Math.floor(sorted.length / 2));
}

/** The median of each of two measurements. They take turns, so that a change of load hits both. */
export function inTurns(rounds: number, first: () => Cost, second: () => Cost): [Cost, Cost] {
  const pairs = Array.from({ length: rounds }, () => ({ first: first(), second: second() }));
  return [median(pairs.map((pair) => pair.first)), median(pairs.map((pair) => pair.second))];
}
