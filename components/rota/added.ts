import { toast } from "sonner";
import type { Added } from "@/lib/features/rota/new-shifts";
import { count, formatNumber, SHIFT } from "@/lib/wording/words";

export function announceAdded({ added, skipped, unfilled }: Added): void {
  const notes = [
    skipped > 0 && `${formatNumber(skipped)} ${skipped === 1 ? "was" : "were"} there already.`,
    unfilled > 0 &&
      `${formatNumber(unfilled)} of the places are left for Assign, as a rule keeps the same person from them.`,
  ];
  toast.success([`Added ${count(added, SHIFT)}.`, ...notes.filter(Boolean)].join(" "));
}
