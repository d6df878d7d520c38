// Runs the built command on an example, and stores the bytecode that V8 made for it: node store-bytecode.js FOLDER
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Script } from "node:vm";

const filename = resolve(process.argv[2], "command.js");
const script = new Script(readFileSync(filename, "utf8"), { filename });
process.argv.splice(2, Infinity, "certificates/crProof/wcrAndSN.accepted.xml");
process.on("exit", () => writeFileSync(filename.replace(/js$/, "bytecode"), script.createCachedData()));
script.runInThisContext()(createRequire(filename));
