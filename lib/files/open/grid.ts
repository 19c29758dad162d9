export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** Returns false to stop. `row` is as a spreadsheet numbers it. */
export type RowVisitor = (cells: string[], row: number) => boolean | undefined;

/** The cells of a text file or of one sheet of a workbook, with no meaning given to them yet. */
export interface Grid {
  /** The file's name, and the sheet's where there are several. */
  name: string;
  /** The sheet's name, if it is one. */
  tab?: string;
  hasOtherTabs?: boolean;
  isHidden?: boolean;
  /** For a text file. */
  delimiter?: string;
  /** The code page, where the file does not say which it is. */
  assumedEncoding?: string;
  /** Visits each row that has content, with its cells tidied. It can be run again. */
  forEachRow(visit: RowVisitor): void;
}
