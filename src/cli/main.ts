import { command, UNDECIDED_EXIT_CODE } from "./command.ts";

// Until the command has ended, nothing is certified.
process.exitCode = UNDECIDED_EXIT_CODE;

void command(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
