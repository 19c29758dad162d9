import type { Job, KeyPair, Plan } from "../../model/plan/plan";
import type { Mapping, Role, Shape } from "../common/mapping";
import type { Problems } from "../common/problems";
import type { Grid } from "../open/grid";

/** A table that a rota's grid stands for. Its grid has no header row, and keeps the name and row numbers of the rota's. */
export interface DerivedTable {
  grid: Grid;
  shape: Shape;
  roles: Role[];
}

export interface RotaContext {
  /** The plan that is imported into. */
  base: Plan;
  /** Its shifts, and those that the other sheets list. */
  jobs: readonly Job[];
  /** A day near which dates with no year lie. */
  near: string;
  problems: Problems;
}

export interface RotaReading {
  tables: DerivedTable[];
  /** Who has which shift, for a rota that is to be checked. It is given the plan as read. */
  assignment?: (plan: Plan) => KeyPair[];
}

/** Gives no tables while a question is open. */
export function readRota(grid: Grid, mapping: Mapping, context: RotaContext): RotaReading {
  void [grid, mapping, context];
  return { tables: [] };
}
