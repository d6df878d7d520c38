import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };

await Promise.all([
  // Node starts a CommonJS file markedly faster than an ES module.
  build({
    ...common,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/ceta-ts.cjs",
    format: "cjs",
    mainFields: ["module", "main"],
    banner: { js: "#!/usr/bin/env node" },
  }),
  build({ ...common, entryPoints: ["src/index.ts"], outfile: "dist/index.js", format: "esm" }),
]);
