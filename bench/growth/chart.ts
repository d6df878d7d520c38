// Time and memory against size, on logarithmic axes: linear growth runs parallel to the dashed line.
import { nth, range } from "../../src/support/collections.ts";

export interface Point {
  /** The size, from 1 to 10 times the usual one. */
  readonly factor: number;
  readonly cpu: number;
  readonly memory: number;
}

export interface Series {
  readonly name: string;
  readonly points: readonly Point[];
}

interface Panel {
  readonly title: string;
  readonly quantity: "cpu" | "memory";
  /** The power of ten at which the vertical axis starts. */
  readonly lowest: number;
  readonly left: number;
}

const PANELS: readonly Panel[] = [
  { title: "CPU time (s)", quantity: "cpu", lowest: -2, left: 55 },
  { title: "peak memory (MB)", quantity: "memory", lowest: 0, left: 385 },
];

const [TOP, WIDTH, HEIGHT, DECADES, LEGEND] = [40, 260, 270, 3, 675];

/** Okabe and Ito's colours, which stay distinct for colour-blind readers. */
const COLOURS = ["#000000", "#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#d55e00", "#cc79a7"];
const GRID = 'stroke="#ddd"';
const LINEAR = 'stroke="#888" stroke-dasharray="5 4"';

type Place = readonly [x: number, y: number];

const strokeOf = (series: number): string => `stroke="${nth(COLOURS, series % COLOURS.length)}" stroke-width="2"`;

const path = (places: readonly Place[], stroke: string): string =>
  `<polyline points="${places.map((place) => place.map(Math.round)).join(" ")}" fill="none" ${stroke}/>`;

const label = ([x, y]: Place, anchor: string, text: string | number): string =>
  `<text x="${Math.round(x)}" y="${Math.round(y)}" dy="4" text-anchor="${anchor}">${text}</text>`;

function panel({ title, quantity, lowest, left }: Panel, all: readonly Series[]): string[] {
  const x = (factor: number): number => left + WIDTH * Math.log10(factor);
  const y = (value: number): number => TOP + HEIGHT * (1 - (Math.log10(value) - lowest) / DECADES);
  const at = (factor: number, value: number): Place => [x(factor), y(value)];
  const levels = range(DECADES + 1).map((i) => 10 ** (lowest + i));
  const curve = ({ points }: Series): Place[] => points.map((point) => at(point.factor, point[quantity]));
  return [
    label([left + WIDTH / 2, TOP - 20], "middle", title),
    label([left + WIDTH / 2, TOP + HEIGHT + 36], "middle", "size, in multiples of the usual one"),
    ...[1, 3, 10].map((factor) => label([x(factor), TOP + HEIGHT + 16], "middle", factor)),
    ...levels.flatMap((level) => [
      path([at(1, level), at(10, level)], GRID),
      label([left - 8, y(level)], "end", level),
    ]),
    path([at(1, nth(levels, DECADES - 1)), at(10, nth(levels, DECADES))], LINEAR),
    ...all.map((series, i) => path(curve(series), strokeOf(i))),
  ];
}

function legendEntry(row: number, name: string, stroke: string): string[] {
  const at = (offset: number): Place => [LEGEND + offset, TOP + 22 * row];
  return [path([at(0), at(24)], stroke), label(at(32), "start", name)];
}

export function chart(all: readonly Series[]): string {
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 840 365" font-family="sans-serif" font-size="13">',
    "<title>Growth of CPU time and peak memory with the size of a proof</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...PANELS.flatMap((each) => panel(each, all)),
    ...all.flatMap(({ name }, i) => legendEntry(i, name, strokeOf(i))),
    ...legendEntry(all.length, "linear growth", LINEAR),
    "</svg>\n",
  ].join("\n");
}
