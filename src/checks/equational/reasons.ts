export type EquationalReasons = Record<never, never>;
