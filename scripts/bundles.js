import { resolve } from "node:path";
import { build } from "esbuild";

/** Builds the command and its worker into a folder. The tests build their own copy with it. */
export function buildCommand(outdir) {
  const common = {
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "warning",
    metafile: true,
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

/** The library leaves its dependencies to the user's own resolution. Only gunzip differs for a browser. */
export function buildLibrary(outdir) {
  const common = {
    entryPoints: ["src/index.ts"],
    bundle: true,
    format: "esm",
    packages: "external",
    logLevel: "warning",
  };
  const portableGunzip = {
    name: "portable gunzip",
    setup: ({ onResolve }) =>
      onResolve({ filter: /gunzip-node/ }, () => ({ path: resolve("src/input/gunzip-portable.ts") })),
  };
  return Promise.all([
    build({ ...common, outfile: `${outdir}/index.js`, platform: "node", target: "node20" }),
    build({ ...common, outfile: `${outdir}/browser.js`, platform: "browser", plugins: [portableGunzip] }),
  ]);
}
