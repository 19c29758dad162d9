/** Opening a file. Each message follows the file's name. */

export const OPENING = {
  "file.oldExcel":
    'this is an old Excel workbook (.xls), or one with a password. Open it in your spreadsheet program, remove any password, and save it as .xlsx or "CSV UTF-8".',
  "file.pdf": 'this is a PDF. Open the spreadsheet that it was made from, and save it as .xlsx or "CSV UTF-8".',
  "file.picture": 'this is a picture. Open the spreadsheet that it shows, and save it as .xlsx or "CSV UTF-8".',
  "file.packed":
    "this is a packed file. Unpack it first, or if it is a plan file, give it a name that ends in .allot and import it as a new plan.",
  "file.otherArchive":
    'this is {isOpenDocument, select, true {an OpenDocument file} other {an archive or a document, not a workbook}}. Open the table in your spreadsheet program, and save it as .xlsx or "CSV UTF-8".',
  "file.unknownEncoding": "there is no encoding called {codePage}. Give one such as windows-1250.",
  "file.damagedCharacter": 'line {line} holds a damaged character. Type it again, and save the file as "CSV UTF-8".',
  "file.assumedEncoding":
    'the file is not in UTF-8, so it was read as {encoding}, which gives {example}. If that looks wrong, save it as "CSV UTF-8".',
  "file.empty": "the file is empty. Give it a header row, and a row for each entry.",
  "file.notTable": 'this is a web page or a data file, not a table. Save the table as .xlsx or "CSV UTF-8".',
  "file.openQuote": 'a quotation mark (") is not closed. Close it, or write it twice ("") to keep it as text.',
  "file.tooManyRows": "the file has more than {most, number} rows. Split the plan.",
  "file.tooManyColumns": "line {line} has more than {columns, number} columns. Split the plan.",
  "workbook.tooLarge":
    "the workbook unpacks to more than {megabytes} MB. Remove the sheets that Allot does not need, or save each as CSV.",
  "workbook.damaged": "the workbook is damaged. Open it in your spreadsheet program, and save it again as .xlsx.",
  "workbook.tooManySheets": "the workbook has more than {sheets} sheets. Remove those that Allot does not need.",
  "workbook.uncomputed": "a formula has no saved value, and was read as empty. Open the workbook and save it again.",
  "workbook.hiddenRows":
    "{n, plural, one {row {rows} is hidden, and was} other {rows {rows} are hidden, and were}} read with the rest. Delete any that should not count.",
  "workbook.hiddenColumns":
    "{n, plural, one {column {columns} is hidden, and was} other {columns {columns} are hidden, and were}} read with the rest. Delete any that should not count.",
  "workbook.empty": "the workbook is empty. Give it a header row, and a row for each entry.",
  "workbook.tooManyCells":
    "the workbook has more than {cells, number} cells. Split it, or list the pairs one to a row.",
} as const;
