import type { Origin } from "@/lib/features/results/load-result";

export const ORIGIN_LABELS: Record<Origin, string> = {
  solved: "Assigned",
  imported: "Imported",
  fixed: "Change applied",
  undone: "Change undone",
};
