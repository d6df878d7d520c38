import { command } from "./command.ts";
import { USAGE_EXIT_CODE } from "./usage.ts";

// Until the command has ended, nothing is certified.
process.exitCode = 3;

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit(USAGE_EXIT_CODE));

void command(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
