import type { Rule } from "../src/rewriting/rule.ts";
import { convert, element, lazy, listOf, type Schema } from "./grammar.ts";
import { firstEntries, rule } from "./rewriting.ts";
import { natural } from "./values.ts";

export type Labeling = (rule: Rule) => number;

/** A rule that is not listed, with the same variable names, has the label 0. */
export const labeling: Schema<Labeling> = lazy(() => {
  const entry = element("ruleLabelingFunctionEntry", { rule, label: natural("label") });
  return convert(listOf("ruleLabelingFunction", entry), (entries) => {
    const labels = firstEntries(entries.map((listed) => [listed.rule, listed.label]));
    return (labelled: Rule) => labels.get(labelled) ?? 0;
  });
});
