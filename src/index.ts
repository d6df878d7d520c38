export { certify } from "./certify.ts";
export type { CertifyOptions } from "./options.ts";
export type { CertifyResult, Claim, Reason, Verdict } from "./result.ts";
export type { Limits } from "./support/limits.ts";
