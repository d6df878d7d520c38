import { availableParallelism, cpus } from "node:os";
import { onOneCore } from "./measure.ts";

/** The sentence that goes with each table. */
export function machine(): string {
  const pinning = onOneCore().length > 0 ? "on one core" : "not pinned to a core";
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores`;
  return `CPU time ${pinning}, and peak memory. ${hardware}, Node ${process.versions.node}.`;
}
