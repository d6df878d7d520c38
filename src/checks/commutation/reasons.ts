export type CommutationReasons = Record<never, never>;
