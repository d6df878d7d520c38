import type { Trs } from "../src/rewriting/trs.ts";
import { dpTrans } from "./dependency-pairs.ts";
import { convert, cpf2, oneOf, optional, sequence } from "./grammar.ts";
import { order } from "./orders.ts";
import { subproof, techniques } from "./proof.ts";
import { removal } from "./rewriting.ts";

/** CPF 2 has an element of its own for relative termination, with the same techniques. */
export const terminationProof = oneOf(
  subproof("trsTerminationProof"),
  cpf2(subproof("trsTerminationProof", "relativeTerminationProof")),
);

export const trsTerminationProof = techniques(() => ({
  dpTrans,
  rIsEmpty: sequence({}),
  // A relative proof in CPF 2 lists what remains in two parts. A rule goes only if neither keeps it.
  ruleRemoval: convert(
    sequence({ order, first: removal("trs"), second: optional(cpf2(removal("trs"))), proof: terminationProof }),
    ({ order, first, second, proof }) => ({
      order,
      proof,
      removal: (from: Trs) => second?.(first(from)) ?? first(from),
    }),
  ),
}));
