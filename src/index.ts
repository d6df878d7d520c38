export { type CertifyOptions, certify } from "./certify.ts";
export type { CertifyResult, Claim, Reason, Verdict } from "./result.ts";
export type { Limits } from "./support/limits.ts";
