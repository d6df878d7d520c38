import { cpf2, ignored, lazy, optional, sequence } from "./grammar.ts";
import { subproof, techniques } from "./proof.ts";
import { ruleSet, trs } from "./rewriting.ts";

export const dps = ruleSet("dps");
const proof = subproof("dpProof");

export const dpTrans = lazy(() => sequence({ pairs: dps, marked: optional(cpf2(ignored("markedSymbols"))), proof }));

export const dpProof = techniques(() => ({
  pIsEmpty: sequence({}),
  splitProc: sequence({ pairs: dps, rules: trs, first: proof, second: proof }),
  switchToTRS: sequence({ proof: subproof("trsTerminationProof") }),
}));
