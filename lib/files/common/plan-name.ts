import { TABLE_NAMES } from "./table-columns";

const TABLE_AT_END = new RegExp(`[-_ ]*(${TABLE_NAMES.join("|").replaceAll("-", "[-_ ]?")})$`, "i");
const ENDING = /( \(Responses\)| ?\(\d+(-\d+)?\))?\.\w+$/;

/** A name to suggest for a plan made of these files. One that is named after its table says nothing about the plan. */
export function planNameFrom(files: string[]): string {
  const stems = files.map((file) => file.replace(ENDING, "").replace(TABLE_AT_END, ""));
  return stems.find(Boolean)?.slice(0, 100) ?? "Imported plan";
}
