import type { Coded, NoDetails } from "../support/coded.ts";

/** Why a file is not a certificate that we can read. Each of these gives UNSUPPORTED. */
export interface ReadingFaults {
  corruptGzip: { detail: string };
  unknownEncoding: { encoding: string };
  badEncoding: { encoding: string };
  noCertificate: { root: string };
  twoCertificates: NoDetails;
  malformedXml: { detail: string };
  entityDeclaration: NoDetails;
  unknownElement: { name: string; parent: string; expected?: string };
  unknownAttribute: { name: string; element: string };
  unknownTechnique: { name: string; kind: string };
  missingElement: { expected: string; parent: string };
  unexpectedText: { element: string };
  badValue: { element: string; value: string; expected: string };
  unknownIndex: { table: "term" | "rule"; index: string };
  duplicateIndex: { table: "term" | "rule"; index: string };
  missingPart: { part: "input" | "property" | "answer" };
}

/** Reading stops at its first fault. `certify` turns it into the verdict. */
export class Unreadable extends Error {
  constructor(
    readonly fault: Coded<ReadingFaults>,
    readonly line?: number,
  ) {
    super(fault.code);
  }
}
