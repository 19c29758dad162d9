/** The breaches that a result's page shows. There may be thousands, so each rule shows a few until it is opened. */
import { pageOf, type Page } from "../../base/paging";
import { readPage, type ListReader } from "../../model/result/list-reader";
import type { Breach } from "../../model/result/result";
import type { Rows } from "../../model/result/result-lists";

const BREACHES_A_PAGE = { closed: 3, open: 15 };
const MOST_OF_A_WORKER = 30;

export interface RuleBreaches extends Omit<Rows["brokenRules"], "positions"> {
  breaches: Page<Breach>;
  isOpen: boolean;
}

export interface OpenRule {
  /** Its row, from 1. */
  rule: number;
  page: number;
}

export interface WorkerShortfalls {
  /** The first page of them. */
  breaches: Page<Breach>;
  wishes?: Rows["missedWishes"];
}

export async function readBreaches(
  reader: ListReader,
  rules: Rows["brokenRules"][],
  open?: OpenRule,
): Promise<RuleBreaches[]> {
  const read: RuleBreaches[] = [];
  for (const { positions, ...rule } of rules) {
    const isOpen = rule.rule === open?.rule;
    const size = BREACHES_A_PAGE[isOpen ? "open" : "closed"];
    read.push({
      ...rule,
      isOpen,
      breaches: await readPage(reader, "breaches", isOpen ? open.page : 1, size, positions),
    });
  }
  return read;
}

export async function readShortfallsOf(reader: ListReader, worker: string): Promise<WorkerShortfalls> {
  const own = async <Name extends "breaches" | "missedWishes">(list: Name): Promise<Rows[Name][]> =>
    (await reader.rowsAt(list, [...Array(reader.lengthOf(list)).keys()])).filter((row) => row.worker === worker);
  return { breaches: pageOf(await own("breaches"), 1, MOST_OF_A_WORKER), wishes: (await own("missedWishes")).at(0) };
}
