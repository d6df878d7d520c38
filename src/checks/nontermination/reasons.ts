export type NonterminationReasons = Record<never, never>;
