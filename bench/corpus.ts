// The folder of proofs. Each set below corpus/ has an index.tsv that gives each file's verdict and area.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";

export interface Proof {
  readonly path: string;
  /** It must be CERTIFIED. */
  readonly accepted: boolean;
}

export interface CorpusProof extends Proof {
  readonly set: string;
  readonly area: string;
}

export function readCorpus(folder: string): CorpusProof[] {
  const corpus = join(folder, "corpus");
  return readdirSync(corpus)
    .sort()
    .flatMap((set) => {
      const index = readFileSync(join(corpus, set, "index.tsv"));
      const rows = parse<Record<"file" | "expect" | "area", string>>(index, { delimiter: "\t", columns: true });
      return rows.map(({ file, expect, area }) => ({
        path: join(corpus, set, file),
        accepted: expect === "CERTIFIED",
        set,
        area,
      }));
    });
}

export function largeProof(folder: string, name: string): Proof {
  return { path: join(folder, "large", `${name}.cpf.gz`), accepted: true };
}

/** Unzipped, and without a prover's answer line. */
export function bareXml({ path }: Proof): Buffer {
  const stored = readFileSync(path);
  const content = path.endsWith(".gz") ? gunzipSync(stored) : stored;
  return content.subarray(Math.max(0, content.indexOf("<")));
}

export function largestFirst<P extends Proof>(proofs: readonly P[]): P[] {
  return proofs
    .map((proof) => ({ proof, size: bareXml(proof).length }))
    .sort((a, b) => b.size - a.size)
    .map(({ proof }) => proof);
}
