import { expect, test } from "vitest";
import { certify } from "../../../src/index.ts";
import { bounded, entry, hint, labeling } from "../../support/confluence.ts";
import { confluent } from "../../support/cpf.ts";
import { render, x } from "../../support/xml.ts";

const RULES = "a -> b; f(a,x) -> g(x); f(b,x) -> h(x); h(x) -> g(x)";
const labelled = (joins) => render(confluent(RULES, x.pcpRuleLabeling(labeling(RULES, [1, 2, 2, 2]), hint(joins))));
const linesOf = (xml) => certify(xml).reason.message.split("\n  ");

test("a wrong chain is shown with its peak, rules, labels, diagram and first wrong link", () => {
  expect(linesOf(labelled([entry("f(b,y); h(y); g(y)", { peak: "f(a,y)", at: [[1]], labels: [1, 2] })]))).toEqual([
    "The critical pair  f(b,y) <- f(a,y) -> g(y)  is not closed by its sequence.",
    "to the left by  a -> b  (at position 1), with the label 1",
    "to the right by  f(a,x) -> g(x)  (at the root), with the label 2",
    "It must close as  (-||->[R<1] or <-||-[R<1])* . (-||->[R≤2])? . (-||->[R<2] or <-||-[R<2])* . " +
      "(<-||-[R≤1], no y in a contractum)? . (-||->[R<2] or <-||-[R<2])*",
    "No phase fits the link from  h(y)  to  g(y)",
    "The links before it have used up 2 phases.",
  ]);
});

test("a pair without an entry is named as missing", () => {
  expect(linesOf(labelled([]))[0]).toBe(
    "The critical pair  f(b,x) <- f(a,x) -> g(x)  is missing from the list of sequences.",
  );
});

test("a failed search states the diagram and the bound", () => {
  expect(linesOf(render(confluent("a -> b; a -> c", bounded("parallelClosed", 2)))).slice(3)).toEqual([
    "It must close as  (-||->[R])? . (<-[R])*",
    "The search is bounded by 2 steps.",
  ]);
});

test.each([
  ["a valley", () => bounded("parallelClosed", 1000)],
  ["a conversion", (rules) => x.pcpRuleLabeling(labeling(rules, [1, 1]), hint(1000))],
])("the search for %s ends at the limit", (_, proof) => {
  const rules = "a -> b; a -> c; b -> f(b); c -> f(c)";
  expect(certify(render(confluent(rules, proof(rules))), { limits: { search: 100 } }).verdict).toBe("UNDECIDED");
});
