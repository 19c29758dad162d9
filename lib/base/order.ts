/** The same on every machine, for output that programs read. */
export const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** "Student 2" before "Student 10", for lists that people read. */
export const byReading: (a: string, b: string) => number = new Intl.Collator("en", { numeric: true }).compare;
