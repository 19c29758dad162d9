import AdmZip from "adm-zip";
import { planWorkbookParts } from "../../lib/files/write/workbook";

const escaped = (text) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** The styles that a cell's `s` can name. */
export const STYLE = { date: 1, time: 2, padded: 3, dateTime: 4 };

export function zipOf(parts: Record<string, string | Buffer>) {
  const zip = new AdmZip();
  for (const [name, content] of Object.entries(parts)) zip.addFile(name, Buffer.from(content));
  return zip.toBuffer();
}

/** A text is a shared string, a number is itself, and `{ xml }` is a cell's attributes and content as they stand. */
export function workbookOf(sheets: Record<string, unknown[][]>, { after = "", hidden = "", properties = "" } = {}) {
  const strings = [];
  const cellOf = (value, address) => {
    if (value === null) return "";
    if (typeof value === "object") return `<c r="${address}" ${value.xml}</c>`;
    if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
    return `<c r="${address}" t="s"><v>${strings.push(`<si><t>${escaped(value)}</t></si>`) - 1}</v></c>`;
  };
  const rowOf = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cellOf(value, String.fromCharCode(65 + column) + (at + 1))).join("")}</row>`;
  const tabs = Object.entries(sheets);
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`;
  return zipOf({
    ...Object.fromEntries(
      tabs.map(([, rows], at) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet><sheetData>${rows.map(rowOf).join("")}</sheetData>${after}</worksheet>`,
      ]),
    ),
    "xl/workbook.xml": `<workbook>${properties}<sheets>${tabs.map(([name], at) => `<sheet name="${name}" r:id="s${at}" state="${name === hidden ? "hidden" : "visible"}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${tabs.map((_, at) => relation(`s${at}`, "worksheet", `/xl/worksheets/sheet${at}.xml`)).join("")}${relation("a", "styles", "styles.xml")}${relation("b", "sharedStrings", "sharedStrings.xml")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings.join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="[$-409]dd/mm/yyyy\\ hh:mm"/></numFmts><cellXfs>${[0, 14, 20, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
  });
}

export const styled = (value: number, style: number) => ({ xml: `s="${style}"><v>${value}</v>` });

export const planWorkbook = (plan, kind) => Buffer.concat([...planWorkbookParts(plan, kind)]);
