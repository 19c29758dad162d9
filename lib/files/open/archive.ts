/** The XML parts of a workbook. Unpacking stops at a limit, whatever sizes the archive claims. */
import { crc32, inflateRawSync } from "node:zlib";
import AdmZip from "adm-zip";
import iconv from "iconv-lite";
import { Parser } from "saxen";
import { InputError } from "../../base/errors";
import { LIMITS } from "../../model/plan/limits";
import { fact } from "../../wording/fact";

export interface XmlHandlers {
  /** Names come without their prefix. */
  open(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

const STORED = 0;

export function damaged(): never {
  throw new InputError(fact("workbook.damaged"));
}

function tooLarge(): never {
  throw new InputError(fact("workbook.tooLarge", { megabytes: LIMITS.unpackedBytes / 2 ** 20 }));
}

const unprefixed = (name: string): string => name.slice(name.indexOf(":") + 1);

export class Archive {
  private readonly entries: Map<string, AdmZip.IZipEntry>;
  private budget: number = LIMITS.unpackedBytes;

  constructor(bytes: Uint8Array) {
    try {
      const zip = new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
      this.entries = new Map(
        zip.getEntries().map((entry) => [entry.entryName.replaceAll("\\", "/").toLowerCase(), entry]),
      );
    } catch {
      damaged();
    }
    const parts = [...this.entries].filter(([name]) => /(sheet[^/]*|strings)\.xml$/.test(name));
    if (parts.reduce((sum, [, { header }]) => sum + header.size, 0) > this.budget) tooLarge();
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Does nothing for a part that is not there. */
  parse(path: string, handlers: XmlHandlers): void {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) return;
    const parser = new Parser();
    parser.on("openTag", (name, read, decode) => {
      let attributes: Record<string, string> | undefined;
      handlers.open(unprefixed(name), (wanted) => {
        attributes ??= read();
        const key = wanted === "id" ? Object.keys(attributes).find((found) => unprefixed(found) === wanted) : wanted;
        const value = attributes[key ?? wanted];
        return value && decode(value);
      });
    });
    parser.on("closeTag", (name) => handlers.close?.(unprefixed(name)));
    parser.on("text", (text, decode) => handlers.text?.(decodeEntities(text, decode)));
    parser.on("cdata", (text) => handlers.text?.(text));
    parser.on("error", damaged);
    const bytes = this.unpack(entry);
    parser.parse(iconv.decode(bytes, bytes[0] >= 0xfe ? "utf-16" : "utf-8").trim());
  }

  private unpack(entry: AdmZip.IZipEntry): Buffer {
    let bytes: Buffer;
    try {
      const packed = entry.getCompressedData();
      const most = Math.max(1, Math.min(this.budget, entry.header.size));
      bytes = entry.header.method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: most });
    } catch {
      return entry.header.size > this.budget ? tooLarge() : damaged();
    }
    if ((this.budget -= bytes.length) < 0) tooLarge();
    return crc32(bytes) === entry.header.crc ? bytes : damaged();
  }
}

/** The parser's own decoding cuts a numbered character, such as an emoji, to 16 bits. */
function decodeEntities(text: string, decode: (text: string) => string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(x[\da-f]{1,6}|\d{1,7})|\w{2,4});/gi, (entity, number?: string) =>
    number === undefined ? decode(entity) : String.fromCodePoint(Math.min(Number(`0${number}`), 0x10ffff)),
  );
}
