/** Vitest corrects a stack's line numbers only for the modules that it loaded. This does so for those of Node.js. */
import { findSourceMap } from "node:module";

const format = Error.prepareStackTrace;

function inSource(place: string, file: string, line: string, column: string) {
  const origin = findSourceMap(file)?.findOrigin(Number(line), Number(column));
  return origin?.lineNumber ? `${file}:${origin.lineNumber}:${origin.columnNumber}` : place;
}

function withSourceLines(error, sites) {
  return format(error, sites).replace(/(file:\/\/\S+\.tsx?):(\d+):(\d+)/g, inSource);
}

// This runs again for each test file.
if (format && format.name !== withSourceLines.name) Error.prepareStackTrace = withSourceLines;
