import { expect, test } from "vitest";
import { listeningToPeaks } from "../../../src/checks/confluence/diagrams/witness.ts";
import { outcomeOf } from "../../support/cases.ts";
import { entry, hint } from "../../support/confluence.ts";
import { confluent, trs } from "../../support/cpf.ts";
import { parseTerm } from "../../support/syntax.ts";
import { render, x } from "../../support/xml.ts";

const closedBy = (joins) =>
  render(
    confluent(
      "a -> b; f(a) -> c; f(b) -> c",
      x.compositionalPcp(trs("f(b) -> c"), hint(joins), x.crProof(x.orthogonal())),
    ),
  );

test.each([
  ["a search", 1, undefined],
  ["an entry", [entry("f(b); c")], 2],
])("a listener learns of a peak that %s closes, and only while it listens", (_, joins, links) => {
  const heard = [];
  const listen = ({ peak, chain }) => heard.push([peak.peak.size, chain?.length]);
  expect(listeningToPeaks(listen, () => outcomeOf(closedBy(joins)))).toBe("CERTIFIED");
  expect(outcomeOf(closedBy(joins))).toBe("CERTIFIED");
  expect(heard).toEqual([[parseTerm("f(a)").size, links]]);
});
