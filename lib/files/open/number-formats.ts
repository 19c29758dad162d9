/** A workbook stores dates, times and padded keys as plain numbers, and only the cell's format tells them apart. */

export type NumberFormat = "plain" | "date" | "time" | "elapsed" | "month" | { digits: number };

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
  if (/^00{1,30}$/.test(code)) return { digits: code.length };
  const letters = code.slice(0, 255).replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, "");
  if (/\[h+\]/i.test(letters)) return "elapsed";
  if (/[dy]/i.test(letters)) return /d/i.test(letters) ? "date" : "month";
  return /[hs]/i.test(letters) ? "time" : "plain";
}

/** The number as text that reads like a clean file's. */
export function showNumber(stored: string, format: NumberFormat, epoch: keyof typeof EPOCHS): string {
  const value = Number(stored);
  if (stored === "" || !Number.isFinite(value)) return stored;
  if (format === "plain" || typeof format === "object" || value < 0 || value > LAST_DAY) {
    // A spreadsheet shows fifteen digits, which hides the rounding errors of binary fractions.
    const text = /^\d+$/.test(stored) ? stored : String(Number(value.toPrecision(15)));
    return typeof format === "object" ? text.padStart(format.digits, "0") : text;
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
