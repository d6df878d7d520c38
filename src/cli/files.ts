import { readdirSync, readFileSync, realpathSync, type Stats, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { errorText } from "../support/text.ts";

export const STANDARD_INPUT = "-";

const CERTIFICATE_NAME = /\.(?:xml|cpf)(?:\.gz)?$/i;

export class FileError extends Error {}

function attempt<T>(verb: string, path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    // Node's message reads "ENOENT: no such file or directory, open 'path'".
    const cause = errorText(error).replace(/^[A-Z]+: |, \w+(?: '.*)?$/gs, "");
    throw new FileError(`cannot ${verb} ${path}: ${cause}`);
  }
}

export function readFile(path: string): Uint8Array {
  return attempt("open", path, () => readFileSync(path === STANDARD_INPUT ? 0 : path));
}

export function writeFile(path: string, content: string): void {
  attempt("write", path, () => writeFileSync(path, content));
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // It is then treated as a file, and opening it reports the cause.
    return undefined;
  }
}

export function sizeOf(path: string): number {
  return statOf(path)?.size ?? 0;
}

export function isFile(path: string): boolean {
  return path !== STANDARD_INPUT && statOf(path)?.isFile() === true;
}

export function isFolder(path: string): boolean {
  return path !== STANDARD_INPUT && statOf(path)?.isDirectory() === true;
}

/** The certificates below a folder, in an order that is the same on every machine. Links are followed once. */
export function certificatesIn(folder: string, visited = new Set<string>()): string[] {
  const real = attempt("open", folder, () => realpathSync(folder));
  if (visited.has(real)) return [];
  visited.add(real);
  const names = attempt("open", folder, () => readdirSync(folder)).sort();
  return names.flatMap((name) => {
    const path = join(folder, name);
    if (isFolder(path)) return certificatesIn(path, visited);
    return CERTIFICATE_NAME.test(name) ? [path] : [];
  });
}
