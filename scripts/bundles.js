import { build } from "esbuild";

/** Builds the command and its worker into a folder. The tests build their own copy with it. */
export function buildCommand(outdir) {
  const common = {
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "warning",
    mainFields: ["module", "main"],
  };
  return Promise.all([
    // Node starts a CommonJS file markedly faster than an ES module.
    build({
      ...common,
      entryPoints: ["src/cli/main.ts"],
      outfile: `${outdir}/ceta-ts.cjs`,
      format: "cjs",
      // The pool finds its own worker script by its path, so it cannot be bundled.
      external: ["tinypool"],
      define: { "import.meta.dirname": "__dirname" },
      banner: { js: "#!/usr/bin/env node" },
    }),
    build({ ...common, entryPoints: ["src/cli/worker.ts"], outfile: `${outdir}/worker.js`, format: "esm" }),
  ]);
}

export function buildLibrary(outdir) {
  const options = { bundle: true, platform: "node", target: "node20", format: "esm", logLevel: "warning" };
  return build({ ...options, entryPoints: ["src/index.ts"], outfile: `${outdir}/index.js` });
}
