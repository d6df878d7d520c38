import { constants } from "node:buffer";
import { gunzipSync } from "node:zlib";

/** The content of a gzip file, or `undefined` if it is longer than `maxLength`. */
export function gunzip(bytes: Uint8Array, maxLength: number): Uint8Array | undefined {
  try {
    return gunzipSync(bytes, {
      maxOutputLength: Math.min(maxLength, constants.MAX_LENGTH),
      chunkSize: Math.min(bytes.length * 16 + 4096, 1 << 22),
    });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
