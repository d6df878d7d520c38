// The summary of a competition.
import { getOrInsert } from "../support/collections.ts";
import { type Entry, type Status, statusOf } from "./entry.ts";
import { inert } from "./text.ts";

const COLUMNS = ["certified YES", "certified NO", "rejected", "unsupported", "undecided", "no answer", "not opened"];

interface Vote {
  readonly tool: string;
  readonly status: Status;
}

export interface Contradiction {
  readonly problem: string;
  readonly yes: readonly Vote[];
  readonly no: readonly Vote[];
}

export class Standings {
  readonly #counts = new Map<string, Map<string, number>>();
  readonly #votes = new Map<string, { yes: Vote[]; no: Vote[] }>();

  add(entry: Entry): void {
    const { tool, problem, answer } = entry;
    if (tool === undefined || problem === undefined) return;
    const status = statusOf(entry);
    const column = status === "CERTIFIED" ? `certified ${answer}` : status.toLowerCase();
    const counts = getOrInsert(this.#counts, tool, () => new Map<string, number>());
    counts.set(column, (counts.get(column) ?? 0) + 1);
    if (answer !== "YES" && answer !== "NO") return;
    getOrInsert(this.#votes, problem, () => ({ yes: [], no: [] }))[answer === "YES" ? "yes" : "no"].push({
      tool,
      status,
    });
  }

  get isEmpty(): boolean {
    return this.#counts.size === 0;
  }

  /** The problems with both answers, whether or not their proofs hold. */
  contradictions(): Contradiction[] {
    const all = sortedEntries(this.#votes).map(([problem, votes]) => ({ problem, ...votes }));
    return all.filter(({ yes, no }) => yes.length > 0 && no.length > 0);
  }

  /** A header, and one row for each tool. */
  toolRows(): string[][] {
    const rows = sortedEntries(this.#counts).map(([tool, counts]) => [
      tool,
      ...COLUMNS.map((column) => String(counts.get(column) ?? 0)),
    ]);
    return [["tool", ...COLUMNS], ...rows];
  }
}

function sortedEntries<T>(table: ReadonlyMap<string, T>): [string, T][] {
  return [...table].sort(([a], [b]) => (a < b ? -1 : 1));
}

export function certifiedSide({ yes, no }: Contradiction): "YES" | "NO" | "both" | "neither" {
  const holds = (votes: readonly Vote[]): boolean => votes.some(({ status }) => status === "CERTIFIED");
  if (holds(yes)) return holds(no) ? "both" : "YES";
  return holds(no) ? "NO" : "neither";
}

const CONCLUSIONS = {
  YES: "YES is certified",
  NO: "NO is certified",
  neither: "neither side is certified",
  both: "BOTH sides are certified, which is a fault of ceta-ts or of an assumption",
};

export function standingsText(standings: Standings): string {
  const rows = standings.toolRows().map((row) => row.map(inert));
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const table = rows.map((row) =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(width(i)) : cell.padStart(width(i)))).join("  "),
  );
  const voters = (votes: readonly Vote[]): string =>
    votes.map(({ tool, status }) => `${inert(tool)} (${status.toLowerCase()})`).join(", ");
  const contradictions = standings
    .contradictions()
    .flatMap((found) => [
      `Contradiction on ${inert(found.problem)}: ${CONCLUSIONS[certifiedSide(found)]}.`,
      `  YES: ${voters(found.yes)}`,
      `  NO:  ${voters(found.no)}`,
    ]);
  return [...table, "", ...(contradictions.length > 0 ? contradictions : ["No two tools contradict each other."])].join(
    "\n",
  );
}
