/** A workbook stores dates, times and padded keys as plain numbers, and only the cell's format tells them apart. */

export type NumberFormat = "plain" | "date" | "time" | "elapsed" | "month" | KeyFormat;

/** The texts before, between and after the digits of a key such as S0042. */
type KeyFormat = { around: string[] };

const DAY_MS = 86_400_000;
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const LAST_DAY = 2_958_465;
const MONTH = new Intl.DateTimeFormat("en", { month: "long", year: "numeric", timeZone: "UTC" });

const within = (id: number, ...ranges: [number, number][]): boolean =>
  ranges.some(([first, last]) => id >= first && id <= last);

/** `code` is undefined for a built-in format. */
export function formatOf(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    if (id === 46) return "elapsed";
    if (within(id, [18, 21], [32, 33], [45, 47])) return "time";
    return id === 17 ? "month" : within(id, [14, 22], [27, 36], [50, 58]) ? "date" : "plain";
  }
  // `_x` leaves a space as wide as x, and `*x` fills the cell with x. Neither is part of the value.
  const tokens = (code.slice(0, 255).match(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|am\/pm|./gi) ?? []).filter(
    (token) => !/^([_*]|\[(?![hms]+\]))/i.test(token),
  );
  const key = keyFormatOf(tokens);
  if (key) return key;
  const letters = tokens.filter((token) => token.length === 1 || token.startsWith("[")).join("");
  if (/\[h+\]/i.test(letters)) return "elapsed";
  if (/[dy]/i.test(letters)) return /d/i.test(letters) ? "date" : "month";
  return /[hs]/i.test(letters) ? "time" : "plain";
}

/** Null for an amount with its unit or its currency, which must stay a number. */
function keyFormatOf(tokens: string[]): KeyFormat | null {
  const around = [""];
  for (const token of tokens) {
    if (token === ";") break;
    if (token === "0") around.push("");
    else if (/^(["\\]|[- ()]$)/.test(token)) around[around.length - 1] += token.replace(/^\\|^"|"$/g, "");
    else return null;
  }
  const digits = around.length - 1;
  const [prefix, suffix] = [around[0], around[digits]];
  if (digits === 0 || /\p{Sc}|^(CHF|EUR|GBP|USD|kr)\b/iu.test(prefix + suffix)) return null;
  const isKey = digits > 2 || (suffix.trim() === "" && (digits > 1 || /\p{L}-?$/u.test(prefix)));
  return isKey ? { around } : null;
}

function asKey(digits: string, { around }: KeyFormat): string {
  const places = around.length - 1;
  const padded = digits.padStart(places, "0");
  const [extra, placed] = [padded.slice(0, -places), [...padded.slice(-places)]];
  return `${around[0]}${extra}${placed.map((digit, at) => digit + around[at + 1]).join("")}`.trim();
}

/** A date or time that is stored as ISO text, to the nearest second. */
export function showIsoMoment(stored: string): string {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::[\d.]+)?)?/.exec(stored) ?? [];
  const ms = Date.parse(`${day ?? "1899-12-30"}T${time ?? "00:00"}Z`);
  if (!(day ?? time) || Number.isNaN(ms)) return stored;
  return showNumber(String((ms - EPOCHS[1900]) / DAY_MS), day ? "date" : "time", 1900);
}

/** The number as text that reads like a clean file's. */
export function showNumber(stored: string, format: NumberFormat, epoch: keyof typeof EPOCHS): string {
  const value = Number(stored);
  if (stored === "" || !Number.isFinite(value)) return stored;
  if (format === "plain" || typeof format === "object" || value < 0 || value > LAST_DAY) {
    // A spreadsheet shows fifteen digits, which hides the rounding errors of binary fractions.
    const text = /^\d+$/.test(stored) ? stored : String(Number(value.toPrecision(15)));
    return typeof format === "object" && /^\d+$/.test(text) ? asKey(text, format) : text;
  }
  const minutes = Math.round(value * 1440);
  if (format === "elapsed") return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
  const moment = new Date(EPOCHS[epoch] + Math.round((value * DAY_MS) / 1000) * 1000);
  const [day, time] = moment.toISOString().slice(0, -5).split("T");
  const clock = time.replace(/:00$/, "");
  if (value < 1 || (format === "time" && value < 2)) return clock;
  if (format === "month") return MONTH.format(moment);
  return clock === "00:00" ? day : `${day} ${clock}`;
}
