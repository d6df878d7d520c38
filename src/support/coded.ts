/** For a table from codes to the objects at fault: the union of its records `{ code, ...objects }`. */
export type Coded<Table, Code extends keyof Table = keyof Table> = {
  [C in Code]: { readonly code: C } & Readonly<Table[C]>;
}[Code];

/** The entry of a code that comes with no objects. */
export type NoDetails = Record<never, never>;
