import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import Papa from "papaparse";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Problems } from "../../lib/files/common/problems";
import { openFile } from "../../lib/files/open/open-file";
import { resultWorkbook } from "../../lib/files/write/workbook";
import { workbookParts } from "../../lib/files/write/xlsx";
import { solve } from "../../lib/solve/solve";
import { findLibreOffice } from "../../scripts/system-packages.js";
import { listedIn, planFrom, read } from "../support/plans";
import { planWorkbook } from "../support/workbooks";

const SOFFICE = findLibreOffice();
/** Commas, quotes and UTF-8, and a file for each sheet. */
const EACH_SHEET = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1";

const STYLES = {
  id: '<number:number-style style:name="id-n"><number:text>S</number:text><number:number number:decimal-places="0" number:min-integer-digits="4"/></number:number-style>',
  day: '<number:date-style style:name="day-n"><number:day/><number:text>/</number:text><number:month/><number:text>/</number:text><number:year/></number:date-style>',
  time: '<number:time-style style:name="time-n"><number:hours/><number:text>:</number:text><number:minutes number:style="long"/></number:time-style>',
};
const typed = (style, type, attribute) => (value) => ({
  xml: `<table:table-cell table:style-name="${style}" office:value-type="${type}" office:${attribute}="${value}"/>`,
});
const [id, day, time] = [
  typed("id", "float", "value"),
  typed("day", "date", "date-value"),
  typed("time", "time", "time-value"),
];
const covered = { xml: "<table:covered-table-cell/>" };
const merged = (text, columns, rows = 1) => ({
  xml: `<table:table-cell office:value-type="string" table:number-columns-spanned="${columns}" table:number-rows-spanned="${rows}"><text:p>${text}</text:p></table:table-cell>${covered.xml.repeat(columns - 1)}`,
});

function fods(rows, hiddenRow = 0) {
  const spaces = { office: "office", table: "table", text: "text", style: "style", number: "datastyle", of: "of" };
  const names = Object.entries(spaces).map(
    ([prefix, name]) =>
      `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:${prefix === "of" ? "1.2" : "1.0"}"`,
  );
  const styles = Object.entries(STYLES).map(
    ([name, xml]) =>
      `${xml}<style:style style:name="${name}" style:family="table-cell" style:data-style-name="${name}-n"/>`,
  );
  const cellOf = (cell) => cell.xml ?? (cell ? merged(cell, 1).xml : "<table:table-cell/>");
  const body = rows.map(
    (cells, at) =>
      `<table:table-row${at + 1 === hiddenRow ? ' table:visibility="collapse"' : ""}>${cells.map(cellOf).join("")}</table:table-row>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?><office:document ${names.join(" ")} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:automatic-styles>${styles.join("")}</office:automatic-styles><office:body><office:spreadsheet><table:table table:name="Sheet"><table:table-column table:number-columns-repeated="6"/>${body.join("")}</table:table></office:spreadsheet></office:body></office:document>`;
}

const SOURCES = {
  "ticks.fods": fods(
    [
      [merged("Spring term", 4)],
      [""],
      ["Student ID", "Art", "Café", "Gym"],
      [id(7), merged("x", 2), ""],
      [id(42), "", "", "x"],
    ],
    5,
  ),
  "shifts.fods": fods([
    ["Date", "Start", "End", "Shift", "Needed"],
    [
      day("2027-03-13"),
      time("PT07H59M59.999S"),
      time("PT16H00M00S"),
      merged("Till", 1, 2),
      { xml: '<table:table-cell table:formula="of:=1+2"/>' },
    ],
    [day("2027-03-14"), time("PT22H00M00S"), time("PT06H30M00S"), covered, "1"],
  ]),
  "pairs.csv": 'student,project,rank\nAda,"Tides, and moons",2\nBo,Chess,1\n',
};

const plan = planFrom({
  "w.csv": 'worker,name\n007,Zoë <O\'Neil> & "co"\n1e3,=1+1\n2027-03-01,_x0041_',
  "j.csv": "job,capacity,group\nTide,2,Dr Ito\n日本,1,",
  "e.csv": "worker,job,rank\n007,Tide,1\n1e3,日本,2\n2027-03-01,日本,1",
});
const wide = [0, 1].map((row) => Array.from({ length: 750 }, (_, column) => `r${row}c${column}`));

describe.skipIf(!SOFFICE)("LibreOffice", () => {
  let folder;
  const saved = (name) => fs.readFileSync(path.join(folder, "out", name));
  const ours = {};

  async function convert(files, format) {
    for (const [name, content] of Object.entries<string>(files)) fs.writeFileSync(path.join(folder, name), content);
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    const flags = [profile, "--headless", "--convert-to", format, "--outdir", "out"];
    await promisify(execFile)(SOFFICE, [...flags, ...Object.keys(files)], { cwd: folder });
  }

  beforeAll(async () => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-calc-"));
    ours["plan.xlsx"] = planWorkbook(plan, "students");
    ours["result.xlsx"] = resultWorkbook(solve(plan));
    ours["wide.xlsx"] = Buffer.concat([...workbookParts([["Wide", wide]])]);
    await convert({ ...SOURCES, "plan.xlsx": ours["plan.xlsx"] }, "xlsx");
    await convert(ours, EACH_SHEET);
  }, 180_000);
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

  test("its merged cells, formatted IDs and hidden rows are read", () => {
    const { plan, messages } = read({ "t.xlsx": saved("ticks.xlsx") });
    expect(listedIn(plan).map(([worker, job]) => `${worker} ${job}`)).toEqual(["S0007 Art", "S0007 Café", "S0042 Gym"]);
    expect(messages).toEqual([
      expect.stringContaining("row 5 is hidden"),
      expect.stringContaining('"Spring term" stands above'),
    ]);
  });

  test("its dates, times and formulas are read as they are shown", () => {
    expect(planFrom({ "s.xlsx": saved("shifts.xlsx") }).jobs).toMatchObject([
      { name: "Till", start: "2027-03-13 08:00", end: "2027-03-13 16:00", capacity: 3 },
      { name: "Till", start: "2027-03-14 22:00", end: "2027-03-15 06:30", capacity: 1 },
    ]);
  });

  test("a CSV file and a plan's workbook say the same once it has saved them", () => {
    expect(planFrom({ "p.xlsx": saved("pairs.xlsx") })).toEqual(planFrom({ "p.csv": SOURCES["pairs.csv"] }));
    expect(planFrom({ "p.xlsx": saved("plan.xlsx") })).toEqual(planFrom({ "p.xlsx": ours["plan.xlsx"] }));
  });

  test.each(["plan", "result", "wide"])("it shows each cell of the %s workbook as it was written", (name) => {
    const grids = openFile({ name, bytes: ours[`${name}.xlsx`] }, undefined, new Problems());
    expect(grids.length).toBeGreaterThan(0);
    for (const grid of grids) {
      const written = [];
      grid.forEachRow((cells) => void written.push(cells));
      const { data } = Papa.parse<string[]>(String(saved(`${name}-${grid.tab}.csv`)), {
        delimiter: ",",
        skipEmptyLines: "greedy",
      });
      const shown = data.map((cells) => cells.slice(0, cells.findLastIndex(Boolean) + 1));
      expect(shown, grid.tab).toEqual(name === "wide" ? wide : written);
    }
  });
});
