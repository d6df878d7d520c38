const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Text that stays text in XML and HTML, also inside a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"'\uFFFE\uFFFF]/g, (character) => REFERENCES[character] ?? "\uFFFD");
}
