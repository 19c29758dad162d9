/** Turns each rota's grid among the sheets into the tables that it stands for. */
import { Table } from "./assemble/table";
import type { Recognised } from "./recognise/recognise";
import { sheetOf } from "./recognise/sheet";
import { readRota, type RotaContext, type RotaReading } from "./rota-grid/read-rota";

export function readRotas(
  sheets: Recognised[],
  contextOf: () => RotaContext,
): { tables: Table[]; assignments: NonNullable<RotaReading["assignment"]>[] } {
  const rotas = sheets.filter(({ mapping }) => mapping.shape === "rota");
  if (rotas.length === 0) return { tables: [], assignments: [] };
  const context = contextOf();
  const readings = rotas.map(({ sheet, mapping }) => readRota(sheet.grid, mapping, context));
  return {
    tables: readings
      .flatMap(({ tables }) => tables)
      .map(
        ({ grid, shape, roles }) =>
          new Table(sheetOf(grid, undefined, { headerRow: 0 }), { shape, roles, headerRow: 0, people: "rows" }, context.problems, context.near),
      ),
    assignments: readings.flatMap(({ assignment }) => assignment ?? []),
  };
}
