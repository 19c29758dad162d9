export const FORMATS = ["csv", "ics", "json", "xlsx"] as const;
export type Format = (typeof FORMATS)[number];

export interface Export {
  name: string;
  format: Format | "allot";
  /** Each part is made as the one before has been taken. Whatever could refuse the export has been checked by then. */
  body: Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>;
}
