import { type Entry, statusOf, type Tally } from "../report/entry.ts";
import { annotations } from "../report/github.ts";
import { testCase, testSuite } from "../report/junit.ts";
import { Standings, standingsText } from "../report/standings.ts";
import { assumptionsText, fileLine, inert, reasonText, statusWord, tallyText } from "../report/text.ts";
import { writeFile } from "./files.ts";
import type { Settings } from "./settings.ts";
import type { Terminal } from "./terminal.ts";

export interface Reporter {
  add(entry: Entry, drawing: string | undefined): void;
  finish?(tally: Tally): void | Promise<void>;
}

/** `single` says that the user named one file, whose verdict is then the whole of stdout. */
export function reportersFor(settings: Settings, single: boolean, terminal: Terminal): Reporter[] {
  const { json, github, junit, csv, html, mode } = settings;
  const reporters = [json ? jsonLines(terminal) : single ? verdictWord(terminal) : fileLines(terminal)];
  if (github) reporters.push(githubAnnotations(terminal));
  else if (!json) reporters.push(reasons(terminal));
  if (junit !== undefined) reporters.push(junitFile(junit));
  if (html !== undefined) reporters.push(htmlFile(html, single));
  if (mode === "competition" || mode === "merge") reporters.push(competitionSummary(json ? undefined : terminal, csv));
  return reporters;
}

function jsonLines(terminal: Terminal): Reporter {
  // JSON escapes only the first block of control characters, and terminals act on the second too.
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return { add: (entry) => terminal.out(JSON.stringify(entry).replace(/[\u007f-\u009f\u2028\u2029]/g, escaped)) };
}

function verdictWord(terminal: Terminal): Reporter {
  return { add: ({ verdict }) => verdict && terminal.out(statusWord(verdict, terminal.coloured)) };
}

function fileLines(terminal: Terminal): Reporter {
  return {
    add: (entry) => terminal.out(fileLine(entry, terminal.coloured)),
    finish: (tally) => terminal.out(tallyText(tally)),
  };
}

function reasons(terminal: Terminal): Reporter {
  return {
    add(entry) {
      const { file, reason } = entry;
      if (entry.assumptions.length > 0) terminal.error(assumptionsText(entry));
      if (!reason || statusOf(entry) === "NO ANSWER") return;
      terminal.error(entry.verdict ? reasonText(file, reason) : `ceta-ts: ${inert(reason.message)}`);
    },
  };
}

/** They replace the plain reasons, in which a name at the start of a line could pass for a workflow command. */
function githubAnnotations(terminal: Terminal): Reporter {
  return {
    add(entry) {
      if (statusOf(entry) !== "NO ANSWER") for (const annotation of annotations(entry)) terminal.error(annotation);
    },
  };
}

function junitFile(path: string): Reporter {
  const testCases: string[] = [];
  // A path that cannot be written should fail before the run, and a stale report should not outlive a crash.
  writeFile(path, "");
  return {
    add: (entry) => testCases.push(testCase(entry)),
    finish: (tally) => writeFile(path, testSuite(testCases, tally)),
  };
}

function htmlFile(path: string, single: boolean): Reporter {
  const entries: Entry[] = [];
  let proof: string | undefined;
  writeFile(path, "");
  return {
    add(entry, drawing) {
      entries.push(entry);
      proof = drawing;
    },
    async finish(tally) {
      const { batchPage, certificatePage } = await import("../report/html/pages.ts");
      writeFile(path, single && entries[0] ? certificatePage(entries[0], proof) : batchPage(entries, tally));
    },
  };
}

function competitionSummary(terminal: Terminal | undefined, csv: string | undefined): Reporter {
  const standings = new Standings();
  if (csv !== undefined) writeFile(csv, "");
  return {
    add: (entry) => standings.add(entry),
    async finish() {
      if (!standings.isEmpty) terminal?.out(`\n${standingsText(standings)}`);
      if (csv !== undefined) writeFile(csv, (await import("./tables.ts")).standingsCsv(standings));
    },
  };
}
