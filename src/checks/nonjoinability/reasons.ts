export type NonjoinabilityReasons = Record<never, never>;
