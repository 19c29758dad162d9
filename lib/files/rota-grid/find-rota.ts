import type { Grid } from "../open/grid";

export interface RotaSign {
  /** From 0 to 1: how much of the sheet reads as people by days, with shifts in the cells. */
  fit: number;
  /** One person's row, as this reading understands it. */
  example: string;
}

/** Null for a sheet that cannot be a rota's grid. `knows` is what the plan and the other sheets name. */
export function findRota(
  grid: Grid,
  knows: (kind: "workers" | "jobs" | "types", text: string) => boolean,
): RotaSign | null {
  void [grid, knows];
  return null;
}
