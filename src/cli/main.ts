import { command } from "./command.ts";

// Until the command has ended, nothing is certified.
process.exitCode = 3;

void command(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
