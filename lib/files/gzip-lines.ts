/** Gzipped text of many lines, which a backup and a plan file both are. Its checksum finds any damage. */
import { pipeline, Readable } from "node:stream";
import { createGunzip, createGzip } from "node:zlib";

const NEWLINE = 10;

/** A failure of `text` ends the stream with that error. */
export const packed = (text: AsyncIterable<string | Uint8Array>): Readable =>
  pipeline(Readable.from(text, { highWaterMark: 1 }), createGzip(), () => {});

/** The whole lines of each piece, without their ends. Throws for damage, and for a line of more than `mostBytes`. */
export async function* unpackedLines(source: Readable, mostBytes: number): AsyncGenerator<string[]> {
  let [open, size]: [Buffer[], number] = [[], 0];
  const pieces: AsyncIterable<Buffer> = pipeline(source, createGunzip({ chunkSize: 2 ** 16 }), () => {});
  for await (const piece of pieces) {
    const end = piece.lastIndexOf(NEWLINE);
    if (end !== -1) {
      yield String(Buffer.concat([...open, piece.subarray(0, end)])).split("\n");
      [open, size] = [[], 0];
    }
    open.push(piece.subarray(end + 1));
    if ((size += piece.length - end - 1) > mostBytes) throw new RangeError("A line is too long.");
  }
  if (size > 0) throw new Error("The last line has no end.");
}
