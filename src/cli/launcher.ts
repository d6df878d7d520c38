// The file that `ceta-ts` names. Compiling the command would take longer than checking a small certificate, so this
// runs it with the bytecode that the build has stored. V8 ignores bytecode of another version, and compiles as usual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(import.meta.dirname, "command.js");
const cachedData = readFileSync(join(import.meta.dirname, "command.bytecode"));

new Script(readFileSync(filename, "utf8"), { filename, cachedData }).runInThisContext()(require);
