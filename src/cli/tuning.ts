import { setFlagsFromString } from "node:v8";

/**
 * A check runs much code briefly, and Node 20 spends up to a third of it optimising that code. So it should optimise
 * later, and inline less. Later versions of V8 have a cheaper compiler for this, and may lack these flags.
 *
 * Node's own modules load more slowly once a flag has changed, so this comes after the start.
 */
export function optimiseLess(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  setFlagsFromString("--interrupt-budget=600000");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
}
