import { constants } from "node:buffer";
import { gunzipSync } from "node:zlib";

/** Deflate expands by no more than this factor. */
const MAX_EXPANSION = 1032;

/** The content of a gzip file, or `undefined` if it is longer than `maxLength`. */
export function gunzip(bytes: Uint8Array, maxLength: number): Uint8Array | undefined {
  const maxOutputLength = Math.min(maxLength, constants.MAX_LENGTH);
  // The last four bytes state the length. With a chunk of that size nothing is copied, and a lie only costs time.
  const stated = bytes.subarray(-4).reduceRight((length, byte) => length * 256 + byte, 0);
  const chunkSize = Math.min(stated, bytes.length * MAX_EXPANSION, maxOutputLength) + 4096;
  try {
    return gunzipSync(bytes, { maxOutputLength, chunkSize });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
