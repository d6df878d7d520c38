export type InfeasibilityReasons = Record<never, never>;
