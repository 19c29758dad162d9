import { expect, test } from "vitest";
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
