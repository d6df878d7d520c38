export type ConditionalReasons = Record<never, never>;
