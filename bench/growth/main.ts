// npm run bench:growth
import { writeFileSync } from "node:fs";
import { nth, range } from "../../src/support/collections.ts";
import { runAlone } from "../certifiers.ts";
import { machine } from "../machine.ts";
import { count, megabytes, rounded, seconds, tableHead, tableLine } from "../markdown.ts";
import { type Cost, median } from "../measure.ts";
import { withFile } from "../scratch.ts";
import { chart, type Point, type Series } from "./chart.ts";
import { GENERATORS, type Generator } from "./generators.ts";

const FACTORS = [1, 3, 10];

const costOf = ({ certificate }: Generator, size: number): Cost =>
  withFile(certificate(size), (path) => runAlone({ path, accepted: true }));

/** Starting Node costs the same at every size, and would flatter the ratios. */
const start = median(range(5).map(() => costOf(nth(GENERATORS, 0), 1)));

function pointOf(generator: Generator, factor: number): Point {
  const { cpu, memory } = costOf(generator, factor * generator.usual);
  // A difference below these floors is noise.
  return { factor, cpu: Math.max(cpu - start.cpu, 0.01), memory: Math.max(memory - start.memory, 1) };
}

function line({ name, usual, needs }: Generator, points: readonly Point[]): string {
  const [low, high] = [nth(points, 0), nth(points, points.length - 1)];
  const cells = (quantity: "cpu" | "memory", show: (n: number) => string): string[] => [
    `${show(low[quantity])} → ${show(high[quantity])}`,
    rounded(high[quantity] / low[quantity]),
    count(needs[quantity]),
  ];
  const sizes = `${count(usual)} → ${count(high.factor * usual)}`;
  return tableLine([name, sizes, ...cells("cpu", seconds), ...cells("memory", megabytes)]);
}

console.log(`${machine()}\nThe ${seconds(start.cpu)} and ${megabytes(start.memory)} of a tiny proof are subtracted.\n`);
console.log(tableHead(["what grows", "size", "time", "ratio", "job needs", "memory", "ratio", "job needs"]));
const measured: Series[] = [];
for (const generator of GENERATORS) {
  const points = FACTORS.map((factor) => pointOf(generator, factor));
  console.log(line(generator, points));
  measured.push({ name: generator.name, points });
}
writeFileSync(new URL("../../docs/growth.svg", import.meta.url), chart(measured));
