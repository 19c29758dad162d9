import { stampOf } from "../../base/stamp";
import { findRota, SURE_FIT } from "../rota-grid/find-rota";
import type { Sheet } from "./sheet";

/** Next month's dates differ in their figures. Every rota's grid shares its codes, whatever its days. */
export function signatureOf({ columns, grid, headerRow }: Sheet): string | undefined {
  if ((findRota(grid, () => false)?.fit ?? 0) >= SURE_FIT) return "rota";
  const headers = columns.map(({ header }) => header.toLowerCase().replace(/\d+/g, "0"));
  return headerRow === 0 ? undefined : stampOf([headerRow, headers]);
}
