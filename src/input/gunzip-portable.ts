import { Gunzip } from "fflate";

/** Deflate expands a thousandfold at most, so small pieces keep the overshoot past `maxLength` small. */
const PIECE = 1 << 14;

/** The content of a gzip file, or `undefined` if it is longer than `maxLength`. For platforms without zlib. */
export function gunzip(bytes: Uint8Array, maxLength: number): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });
  for (let start = 0; start < bytes.length; start += PIECE) {
    stream.push(bytes.subarray(start, start + PIECE), start + PIECE >= bytes.length);
    if (length > maxLength) return undefined;
  }
  const content = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    content.set(chunk, offset);
    offset += chunk.length;
  }
  return content;
}
