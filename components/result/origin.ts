import type { Origin } from "@/lib/features/results/read-result";

export const ORIGIN_LABELS: Record<Origin, string> = {
  solved: "Assigned",
  imported: "Imported",
  fixed: "Change applied",
  undone: "Change undone",
};
