import { byVersion, convert, parse, type Schema, sequence } from "./grammar.ts";
import { subproof, techniques } from "./proof.ts";
import { stepBound, text } from "./values.ts";

/** A step that holds only a bound for the search. In CPF 2 the bound is the step's text, and may be absent. */
function boundedSearch(tag: string): Schema<{ readonly bound: number | undefined }> {
  const inCpf2 = convert(text(tag), (value, step) => ({
    bound: value === "" ? undefined : parse(stepBound(tag), step),
  }));
  return byVersion(inCpf2, sequence({ bound: stepBound("joinAutoBfs") }));
}

export const crProof = techniques(() => ({
  orthogonal: sequence({}),
  stronglyClosed: boundedSearch("stronglyClosed"),
  wcrAndSN: sequence({ localConfluence: subproof("wcrProof"), termination: subproof("trsTerminationProof") }),
}));

export const wcrProof = techniques(() => ({
  joinAutoNF: sequence({}),
  joinAutoBfs: convert(byVersion(stepBound("joinableCriticalPairsBFS"), stepBound("joinAutoBfs")), (bound) => ({
    bound,
  })),
}));
