/** A row for each person, and a column for each of their choices. */
import type { Draft } from "../assemble/draft";
import type { Table } from "../assemble/table";
import { unwantedReader } from "./list";
import { People } from "./people";
import { addChoices } from "./ranked";

export function prepareChoices(table: Table, draft: Draft): () => void {
  const columns = table.columns("choice");
  const numbers = columns.map(({ number }, at) =>
    columns.every((column) => column.number !== undefined) ? (number ?? 0) : at,
  );
  // Two questions may each have a first choice, and the columns may count from 0.
  const ranks = new Map([...new Set(numbers)].sort((a, b) => a - b).map((number, at) => [number, at + 1]));
  const ranked = columns
    .map(({ index }, at) => ({ index, rank: ranks.get(numbers[at]) ?? 0 }))
    .sort((a, b) => a.rank - b.rank);
  return () => {
    const readUnwanted = unwantedReader(table, draft);
    new People(table, draft).forEachAnswer((worker, cells, place) => {
      draft.answeredAnew.add(worker);
      addChoices(
        table,
        draft,
        worker,
        ranked.flatMap(({ index, rank }) => (cells[index] ? { text: cells[index], rank } : [])),
        place,
      );
      readUnwanted(worker, cells, place);
    });
  };
}
