import { LIMITS } from "../../model/plan/limits";
import { factsIn } from "../../model/result/result-facts";
import type { PackedReport } from "../../model/result/stored-report";
import { fact, type Param } from "../../wording/fact";
import { factSchema } from "../../wording/fact-schema";
import { withInner, type PackedPart, type Part } from "../../wording/shared-facts";
import { word } from "../../wording/word";

/** Far more than any reason has. Shared parts that each point twice to the last would double without end. */
const MOST_PARTS = 500;

/** A shared part in words, with the number of parts that it unpacks to. */
interface Checked {
  text: string;
  parts: number;
  isFact: boolean;
}

/** Whether every fact of a report from outside can be unpacked and worded, in no more text than a plan file may hold. */
export function hasSoundFacts({ shared, result }: PackedReport): boolean {
  const checked: Checked[] = [];
  const check = (packed: PackedPart): Checked => {
    let parts = 0;
    const resolved = (part: PackedPart): Param => {
      const target = "at" in part ? checked[part.at] : undefined;
      if ((parts += target?.parts ?? 1) > MOST_PARTS) throw new RangeError();
      return target ? target.text : withInner(part as Part, resolved);
    };
    const text = word(factSchema.parse(fact("text", { text: resolved(packed) })));
    return { text, parts, isFact: "at" in packed ? checked[packed.at].isFact : "code" in packed };
  };
  try {
    let length = 0;
    const fits = ({ text }: Checked): boolean => (length += text.length) <= LIMITS.planFileBytes;
    for (const part of shared) if (!fits(checked[checked.push(check(part)) - 1])) return false;
    return factsIn(result).every((packed) => {
      const found = check(packed);
      return found.isFact && fits(found);
    });
  } catch {
    return false;
  }
}
