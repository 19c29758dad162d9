import { InputError } from "../../base/errors";
import type { Code } from "../../wording/en";
import { fact } from "../../wording/fact";
import { isHeaderWord } from "../common/meaning";
import type { Problems } from "../common/problems";
import type { Grid, InputFile } from "./grid";
import { openWorkbook } from "./read-workbook";
import { openText } from "./text";

const ZIP = [0x50, 0x4b, 0x03, 0x04];

const OTHER_FORMATS: [signature: number[], refusal: Code][] = [
  [[0xd0, 0xcf, 0x11, 0xe0], "file.oldExcel"],
  [[0x25, 0x50, 0x44, 0x46], "file.pdf"],
  [[0x89, 0x50, 0x4e, 0x47], "file.picture"],
  [[0xff, 0xd8, 0xff], "file.picture"],
  [[0x1f, 0x8b], "file.packed"],
];

/** The file's grids. Its format is found from its content, not its name. If it holds no table, an error is recorded. */
export function openFile(file: InputFile, encoding: string | undefined, problems: Problems): Grid[] {
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => file.bytes[at] === byte);
  const open = (): Grid[] => {
    const other = OTHER_FORMATS.find(([signature]) => startsWith(signature));
    if (other) throw new InputError(fact(other[1]));
    return startsWith(ZIP)
      ? openWorkbook(file, problems).map((grid) => splitIfOneColumn(grid, problems))
      : [openText(file, encoding, problems)];
  };
  return problems.attempt({ file: file.name }, open) ?? [];
}

/** A CSV file that a spreadsheet opened with the wrong delimiter has each whole line in its first column. */
function splitIfOneColumn(grid: Grid, problems: Problems): Grid {
  const lines: string[] = [];
  let isOneColumn = true;
  grid.forEachRow((cells, row) => {
    isOneColumn =
      cells.length === 1 &&
      row >= 1 &&
      row <= 2 ** 20 &&
      (lines.length > 0 || cells[0].split(/[,;]/, 40).filter(isHeaderWord).length > 1);
    if (isOneColumn) lines[row - 1] = cells[0];
    return isOneColumn;
  });
  if (!isOneColumn) return grid;
  return { ...grid, ...openText({ name: grid.name, bytes: Buffer.from(lines.join("\n")) }, undefined, problems) };
}
