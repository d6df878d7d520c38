import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const FILES = ["src", "schemas"].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => ({ path: join(folder, file), text: readFileSync(join(ROOT, folder, file), "utf8") })),
);

const MATHEMATICS = ["support", "rewriting", "orders", "automata"];
const STAGES = ["input", "xml", "schemas", "problems", "checks", "report", "api", "cli"];

const MAY_IMPORT = {
  support: [],
  rewriting: ["support"],
  orders: ["support", "rewriting"],
  automata: ["support", "rewriting"],
  ...Object.fromEntries(STAGES.map((stage, i) => [stage, [...MATHEMATICS, ...STAGES.slice(0, i)]])),
};

function layerOf(path) {
  const [top, folder, file] = path.split(sep);
  if (top !== "src") return top;
  // The result's types import nothing, and the reports print them.
  if (folder === "result.ts") return "report";
  return file === undefined ? "api" : folder;
}

const importsOf = ({ text }) =>
  [...text.matchAll(/(?:from |import\(?\s*)"([^"]+)"/g)].map(([, specifier]) => specifier);

function offences(pattern, files = FILES) {
  return files.flatMap(({ path, text }) => [...text.matchAll(pattern)].map(([found]) => `${path}: ${found.trim()}`));
}

test("each stage imports only from the stages before it and from the mathematics", () => {
  const wrong = FILES.flatMap((file) =>
    importsOf(file)
      .filter((specifier) => specifier.startsWith(".") && !specifier.endsWith("package.json"))
      .map((specifier) => relative(ROOT, join(ROOT, dirname(file.path), specifier)))
      .filter((target) => ![layerOf(file.path), ...MAY_IMPORT[layerOf(file.path)]].includes(layerOf(target)))
      .map((target) => `${file.path} imports ${target}`),
  );
  expect(wrong).toEqual([]);
});

test("only the command line depends on Node", () => {
  const portable = FILES.filter(({ path }) => layerOf(path) !== "cli" && !path.endsWith("gunzip-node.ts"));
  expect(offences(/"node:[^"]*"|\bprocess\.\w+|\bBuffer\./g, portable)).toEqual([]);
});

test("the source has no casts", () => {
  const code = FILES.map(({ path, text }) => ({
    path,
    text: text.replace(/\/\*[\s\S]*?\*\/|\/\/.*|`[^`]*`|"[^"\n]*"|^(?:import|export \{)[^;]*;/gm, ""),
  }));
  expect(offences(/[\w)\]}] as (?!const\b)[\w{[(]\S*/g, code)).toEqual([]);
});

test("no condition is evaluated and then dropped", () => {
  // After a statement or a block's start, a call that is not yielded, returned or assigned has no effect.
  const dropped = /(?:[;{}]\n(?:\s*\/\/.*\n)*\s*|(?:\) |else ))(?:ensure\w*|reject|replay\w+|check[A-Z]\w*)\(/g;
  expect(offences(dropped)).toEqual([]);
  // A plain `yield` of a result that is Ok would end a `stepwise` check early with that Ok.
  expect(offences(/\byield (?:ensure\w*|reject|replay\w+|check[A-Z]\w*)\(/g)).toEqual([]);
});
