/** Gzipped lines of text, the format of both backups and plan files. The gzip checksum detects damage. */
import { pipeline, Readable } from "node:stream";
import { createGunzip, createGzip } from "node:zlib";

const NEWLINE = 10;

/** A failure of `text` ends the stream with that error. */
export const packed = (text: AsyncIterable<string | Uint8Array>): Readable =>
  pipeline(Readable.from(text, { highWaterMark: 1 }), createGzip(), () => {});

/** Yields lines in batches, without their line ends. Throws for damage, and for a line longer than `mostBytes`. */
export async function* unpackedLines(source: Readable, mostBytes: number): AsyncGenerator<string[]> {
  let unfinished: Buffer[] = [];
  let size = 0;
  const pieces: AsyncIterable<Buffer> = pipeline(source, createGunzip({ chunkSize: 2 ** 16 }), () => {});
  for await (const piece of pieces) {
    const end = piece.lastIndexOf(NEWLINE);
    if (end !== -1) {
      yield String(Buffer.concat([...unfinished, piece.subarray(0, end)])).split("\n");
      unfinished = [];
      size = 0;
    }
    unfinished.push(piece.subarray(end + 1));
    if ((size += piece.length - end - 1) > mostBytes) throw new RangeError("A line is too long.");
  }
  if (size > 0) throw new Error("The last line has no end.");
}
