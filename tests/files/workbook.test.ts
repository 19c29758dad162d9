import AdmZip from "adm-zip";
import { expect, test } from "vitest";
import { Problems } from "../../lib/files/common/problems";
import { formatOf, showIsoMoment, showNumber } from "../../lib/files/open/number-formats";
import { openFile } from "../../lib/files/open/open-file";
import { listedIn, planFrom, read } from "../support/plans";
import { STYLE, styled, workbookOf, zipOf } from "../support/workbooks";

test("every sheet is read, and those that hold no table for Allot are named", () => {
  const book = workbookOf(
    {
      "Read me": [["Fill in the next sheets, please"], ["Thank you"]],
      Choices: [
        ["Student", "1st choice"],
        ["Ada", "Art"],
      ],
      Projects: [
        ["Project", "Supervisor"],
        ["Art", "Dr A"],
      ],
      Supervisors: [
        ["Name", "Max"],
        ["Dr A", 3],
      ],
      "Supervisor preferences": [
        [null, "Art", "Gym"],
        ["Bo", 1, 2],
      ],
      Old: [
        ["Student", "1st choice"],
        ["Cy", "Art"],
      ],
      Empty: [],
    },
    { hidden: "Old" },
  );
  const { plan, messages } = read({ "b.xlsx": book });
  expect([listedIn(plan), plan.groups, plan.workers.length]).toEqual([
    [["Ada", "Art", 1]],
    [{ key: "Dr A", capacity: 3, minimum: null, email: null }],
    1,
  ]);
  expect(messages.map((message) => /^b.xlsx, sheet "(.+?)": .*ignored/.exec(message)[1])).toEqual([
    "Read me",
    "Supervisor preferences",
    "Old",
  ]);
});

test("dates, times, merged days and formulas' values are read as they are shown", () => {
  const rows = (day) => [
    ["Date", "Shift", "Start", "End", "Needed"],
    [
      styled(day, STYLE.date),
      "Day",
      styled(0.375, STYLE.time),
      styled(0.72916666666666663, STYLE.time),
      { xml: "><f>1+1</f><v>2.0000000000000004</v>" },
    ],
    [null, { xml: 't="str"><f>B1</f><v>Late</v>' }, styled(day + 0.91666666, STYLE.dateTime), styled(1, STYLE.time), 1],
  ];
  const after = '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>';
  for (const book of [
    workbookOf({ S: rows(46459) }, { after }),
    workbookOf({ S: rows(46459 - 1462) }, { after, properties: '<workbookPr date1904="1"/>' }),
  ]) {
    expect(read({ "b.xlsx": book })).toMatchObject({
      messages: [],
      plan: {
        jobs: [
          { name: "Day", start: "2027-03-13 09:00", end: "2027-03-13 17:30", capacity: 2 },
          { name: "Late", start: "2027-03-13 22:00", end: "2027-03-14 00:00" },
        ],
      },
    });
  }
});

test("keys keep their zeros, their digits and their letters, and booleans are ticks", () => {
  const rich = {
    xml: 't="inlineStr"><is><r><t>Zo</t></r><r><t xml:space="preserve">&#235; &#x1F600;</t></r><rPh><t>zoe</t></rPh></is>',
  };
  const [yes, no] = [1, 0].map((value) => ({ xml: `t="b"><v>${value}</v>` }));
  const book = workbookOf({
    S: [
      ["Student", "A_x0026_B", "C"],
      [styled(7, STYLE.padded), yes, no],
      [202700001234, no, yes],
      [rich, yes, no],
    ],
  });
  expect(listedIn(planFrom({ "no extension": book })).map((pair) => pair.join())).toEqual([
    "007,A&B,0",
    "202700001234,C,0",
    "Zoë 😀,A&B,0",
  ]);
});

test("a formula with no saved value, and one that failed, are pointed out", () => {
  const jobs = (xml) =>
    read({
      "b.xlsx": workbookOf({
        S: [
          ["job", "capacity"],
          ["x", { xml }],
        ],
      }),
    }).messages;
  expect(jobs("><f>1+1</f><v/>")).toEqual([expect.stringMatching(/row 2: a formula has no saved value/)]);
  expect(jobs('t="e"><v>#REF!</v>')).toEqual([expect.stringMatching(/row 2: capacity "#REF!"/)]);
});

const small = workbookOf({ S: [["worker"], ["a"]] });

function understated(size) {
  const zip = zipOf({ "xl/workbook.xml": Buffer.alloc(size, " ") });
  for (const [signature, offset] of [
    ["PK\x03\x04", 22],
    ["PK\x01\x02", 24],
  ])
    zip.writeUInt32LE(100, zip.indexOf(signature) + offset);
  return zip;
}

test.each([
  ["a cut-off workbook", () => small.subarray(0, small.length - 40), /damaged/],
  ["an OpenDocument file", () => zipOf({ "content.xml": "<a/>" }), /OpenDocument.*xlsx/],
  ["another archive", () => zipOf({ "a.csv": "worker" }), /archive.*xlsx/],
  ["an old workbook", () => Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), /\.xls\).*xlsx/],
  ["an empty workbook", () => workbookOf({ S: [] }), /empty/],
  [
    "one that unpacks to too much",
    () => zipOf({ "xl/worksheets/sheet1.xml": Buffer.alloc(301 * 2 ** 20) }),
    /more than 300 MB/,
  ],
  ["one that understates its size", () => understated(2 ** 24), /damaged/],
  [
    "one with a far cell in each row",
    () =>
      workbookOf(
        { S: [] },
        { after: Array.from({ length: 1300 }, (_, at) => `<row><c r="XFD${at + 1}"><v>1</v></c></row>`).join("") },
      ),
    /more than 20,000,000 cells/,
  ],
])("%s is refused with a remedy", (_, make, message) => {
  expect(read({ "b.xlsx": make() })).toMatchObject({ plan: null, messages: [expect.stringMatching(message)] });
});

test("a sheet for each week gives each its own days", () => {
  const week = [
    ["Name", "Mon", "Tue"],
    ["Ada", "x", null],
  ];
  expect(listedIn(planFrom({ "b.xlsx": workbookOf({ One: week, Two: week }) })).map(([, job]) => job)).toEqual([
    "One Mon",
    "Two Mon",
  ]);
});

test("a CSV file that was opened into one column is still read", () => {
  expect(listedIn(planFrom({ "b.xlsx": workbookOf({ S: [["student,project,rank"], ["Ada,Art,2"]] }) }))).toEqual([
    ["Ada", "Art", 2],
  ]);
});

test.each([
  ['"S"0000', "42", "S0042"],
  ["\\S0000", "123456", "S123456"],
  ['"P"0', "7", "P7"],
  ["000\\-000", "1234", "001-234"],
  ['0000"X"_)', "12", "0012X"],
  ["00", "7", "07"],
  ["0_d", "3", "3"],
  ["0*s", "3", "3"],
  ["#,##0_ _D_M", "3", "3"],
  ['0" days"', "3", "3"],
  ['"£"00', "12", "12"],
  ['"Rank "0', "2", "2"],
  ["000", "2.5", "2.5"],
  ["hh:mm_d", "0.333333321759", "08:00"],
  ["[h]:mm", "1.5", "36:00"],
  ["d/m/yy\\ h:mm", "46459.9999999884", "2027-03-14"],
])("in the format %s, %s reads as %s", (code, stored, shown) => {
  expect(showNumber(stored, formatOf(164, code), 1900)).toBe(shown);
});

test.each([
  ["2027-03-13T07:59:59.999", "2027-03-13 08:00"],
  ["2027-03-13T23:59:59.999Z", "2027-03-14"],
  ["07:59:59.999", "08:00"],
  ["2027-03-13", "2027-03-13"],
])("the stored moment %s reads as %s", (stored, shown) => expect(showIsoMoment(stored)).toBe(shown));

test.each([
  ["leave over days", "Name,Mon,Tue,Wed / Ada,AL", "B2:D2", "Name,Mon,Tue,Wed / Ada,AL,AL,AL"],
  ["a block", "Name,Mon,Tue / Ada,x / Bo", "B2:C3", "Name,Mon,Tue / Ada,x,x / Bo,x,x"],
  ["a lower header", "Name,Mon,Tue / ,Early / Ada,x,x", "A1:A2 B2:C2", "Name,Mon,Tue / Name,Early,Early / Ada,x,x"],
  ["a title", "Rota / Name,Mon,Tue / Ada,x", "A1:C1"],
  ["a band", "Name,Rank the workshops / ,Art,Gym,Zoo / Ada,1,2,3", "B1:D1"],
  ["a band below other cells", "Ward,7,March / Name,Week 1 / ,Mon,Tue", "B2:C2"],
  ["a heading and a note", "Name,Mon,Tue / NIGHTS / Ada,x / ,Ask Bo first", "A2:C2 B4:C4"],
])("merged across columns, %s is filled only if it is data", (_, text, merges, filled = text) => {
  const rows = text.split(" / ").map((line) => line.split(",").map((cell) => cell || null));
  const after = merges.replace(/\S+/g, '<mergeCell ref="$&"/>');
  const lines = [];
  const [grid] = openFile({ name: "b", bytes: workbookOf({ S: rows }, { after }) }, undefined, new Problems());
  grid.forEachRow((cells) => void lines.push(cells.join()));
  expect(lines.join(" / ")).toBe(filled);
});

test("hidden rows and columns that hold something are read, and named", () => {
  const zip = new AdmZip(workbookOf({ S: [["job", "capacity"], ["x", 2], ["y", 3], ["z", 4], []] }));
  const part = "xl/worksheets/sheet0.xml";
  const xml = zip
    .readAsText(part)
    .replace(/<row r="[345]"/g, '$& hidden="1"')
    .replace("<sheetData>", '<cols><col min="2" max="16384" hidden="true"/></cols>$&');
  zip.updateFile(part, Buffer.from(xml));
  const { plan, messages } = read({ "b.xlsx": zip.toBuffer() });
  expect(plan.jobs.map(({ capacity }) => capacity)).toEqual([2, 3, 4]);
  expect(messages).toEqual([
    expect.stringMatching(/rows 3.* 4 are hidden/),
    expect.stringMatching(/column B is hidden/),
  ]);
});
