export type DependencyPairReasons = Record<never, never>;
