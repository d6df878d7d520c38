import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { certify } from "../certify.ts";
import type { Verdict } from "../result.ts";

const EXIT_CODES: Readonly<Record<Verdict, number>> = { CERTIFIED: 0, REJECTED: 1, UNSUPPORTED: 2, UNDECIDED: 3 };

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" }, "allow-assumptions": { type: "boolean" } },
  allowPositionals: true,
});
const codes = positionals.map((file) => {
  const result = certify(readFileSync(file === "-" ? 0 : file), { allowAssumptions: values["allow-assumptions"] });
  const { verdict, reason } = result;
  console.log(values.json ? JSON.stringify({ file, ...result }) : verdict);
  if (reason && !values.json) console.error(`${file}:${reason.line}: ${reason.path.join(" > ")}\n  ${reason.message}`);
  return EXIT_CODES[verdict];
});
process.exitCode = codes.length === 0 ? 4 : Math.min(...codes.filter((code) => code > 0), 4) % 4;
