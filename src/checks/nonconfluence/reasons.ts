export type NonconfluenceReasons = Record<never, never>;
