import fs from "node:fs";

export interface EdgeList {
  left: number;
  right: number;
  from: Int32Array;
  to: Int32Array;
}

/** The file that every contender reads: 32-bit integers, first the three counts, then `from`, then `to`. */
export function writeEdgeList(file: string, { left, right, from, to }: EdgeList): void {
  fs.writeFileSync(file, Int32Array.of(left, right, from.length));
  for (const column of [from, to])
    fs.appendFileSync(file, new Uint8Array(column.buffer, column.byteOffset, column.byteLength));
}

export function readEdgeList(file: string): EdgeList {
  const bytes = fs.readFileSync(file);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const [left, right, edges] = words;
  return { left, right, from: words.subarray(3, 3 + edges), to: words.subarray(3 + edges) };
}
