import { examine } from "./examine.ts";
import type { CertifyOptions } from "./options.ts";
import type { CertifyResult } from "./result.ts";

/** Checks one CPF certificate, given as text or as the bytes of a file. It does not throw. */
export function certify(xml: string | Uint8Array, options: CertifyOptions = {}): CertifyResult {
  return examine(xml, options);
}
