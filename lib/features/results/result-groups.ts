import type { Access } from "../../base/access";
import { pageOf, sizeForNames, type Page, type PageRequest } from "../../base/paging";
import { groupRowsMatching, groupRowsOf, namesIn, type GroupRow } from "../../model/result/by-group";
import { viewOf } from "../../model/result/view";
import { getResult } from "./saved-results";

/** A result by group. With no `size`, a page has as many as a screen can take. */
export async function listResultGroups(
  access: Access,
  planId: string,
  number: number,
  { search, page }: PageRequest,
  size?: number,
): Promise<Page<GroupRow>> {
  const { report } = await getResult(access, planId, number);
  const rows = groupRowsMatching(groupRowsOf(viewOf(report)), search);
  return pageOf(rows, page, size ?? sizeForNames(rows.map(namesIn)));
}
