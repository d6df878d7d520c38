export const tableLine = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

export const tableHead = (titles: readonly string[]): string =>
  `${tableLine(titles)}\n|${"---|".repeat(titles.length)}`;

export const count = (n: number): string => n.toLocaleString("en");

/** Two digits are all that one run can vouch for. */
export const rounded = (n: number): string => (n >= 10 ? count(Math.round(n)) : n.toPrecision(2));

export const seconds = (n: number): string => `${rounded(n)} s`;

export const megabytes = (n: number): string => `${count(Math.round(n))} MB`;
