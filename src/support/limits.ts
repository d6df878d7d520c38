/** Bounds on the work for one certificate. Passing one gives UNDECIDED, never REJECTED. */
export interface Limits {
  /** Bytes of a certificate, also after gunzip. */
  readonly size: number;
  /** Depth of XML elements outside terms. */
  readonly nesting: number;
  /** Symbols in one term, with shared subterms counted at each occurrence. */
  readonly termSize: number;
  /** Distinct terms, read or computed. */
  readonly terms: number;
  /** Decimal digits of one number. */
  readonly digits: number;
  /** An exponent, a degree or a number of repetitions. */
  readonly exponent: number;
  /** Steps of one search, normalisation or enumeration. */
  readonly search: number;
}

export const DEFAULT_LIMITS: Limits = {
  size: 500_000_000,
  nesting: 250_000,
  termSize: 10_000_000,
  terms: 5_000_000,
  digits: 100_000,
  exponent: 10_000,
  search: 5_000_000,
};

export function isLimitName(name: string): name is keyof Limits {
  return Object.hasOwn(DEFAULT_LIMITS, name);
}

/** The defaults, except where `changes` has a number. Comparing with anything else would switch a limit off. */
export function limitsWith(changes: Partial<Limits> = {}): Limits {
  const chosen = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(changes)) if (isLimitName(name) && value >= 0) chosen[name] = value;
  return chosen;
}

/** Thrown from any depth of a computation, and turned into the verdict in one place. */
export class LimitExceeded extends Error {
  constructor(
    readonly limit: keyof Limits,
    readonly bound: number,
    readonly activity: string,
  ) {
    super(`${activity} passes the limit ${limit} = ${bound}`);
  }
}

// Certifying is synchronous, so the limits in force need not be passed through all the mathematics.
let limits = DEFAULT_LIMITS;
// Terms count towards a limit only inside `withLimits`.
let termsBuilt = -Infinity;

export function withLimits<T>(chosen: Limits, run: () => T): T {
  const outer = { limits, termsBuilt };
  limits = chosen;
  termsBuilt = 0;
  try {
    return run();
  } finally {
    ({ limits, termsBuilt } = outer);
  }
}

export function currentLimits(): Limits {
  return limits;
}

/** Throws if `amount` passes the limit. `activity` is a noun phrase, such as "the normalisation". */
export function enforceLimit(limit: keyof Limits, amount: number, activity: string): void {
  if (amount > limits[limit]) throw new LimitExceeded(limit, limits[limit], activity);
}

/** A counter for one search: call it at each step. */
export function searchMeter(activity: string): (steps?: number) => void {
  let total = 0;
  return (steps = 1) => {
    total += steps;
    if (total > limits.search) throw new LimitExceeded("search", limits.search, activity);
  };
}

export function countTerm(size: number): void {
  if (size > limits.termSize) throw new LimitExceeded("termSize", limits.termSize, "the size of a term");
  if (++termsBuilt > limits.terms) throw new LimitExceeded("terms", limits.terms, "the number of terms");
}
