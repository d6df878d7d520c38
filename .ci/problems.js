// Checks each pair of a problem file and a certificate in an index: node .ci/problems.js INDEX CORPUS
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { certify } from "../dist/index.js";

const [index, corpus] = process.argv.slice(2);
const [, ...rows] = readFileSync(index, "utf8").trimEnd().split("\n");
const differences = rows.flatMap((row) => {
  const [problem, certificate, expected] = row.split("\t");
  const options = { problem: readFileSync(join(dirname(index), problem)) };
  const { verdict, reason } = certify(readFileSync(join(corpus, certificate)), options);
  return verdict === expected
    ? []
    : [`${problem} with ${certificate}: ${verdict}, not ${expected}. ${reason?.message ?? ""}`];
});
for (const difference of differences) console.log(difference);
console.log(`${rows.length - differences.length} of ${rows.length} pairs of a problem and a certificate agree`);
process.exitCode = differences.length > 0 || rows.length === 0 ? 1 : 0;
