/** What a mail merge takes, for an Allot that sends no mail itself. */
import type { Rows } from "../files/write/rows";
import { addressOf } from "../plan/address";
import { labelOf } from "../plan/plan";
import { NO_SHARE, tellLeftOut, tellSharedJob } from "../plan/share";
import { WORDS } from "../plan/words";
import type { Linked } from "../store/links";
import type { PlanRecord } from "../store/scope";
import { privateUrl } from "./links";

const yesOrNo = (value: unknown): string => (value ? "yes" : "no");

export function mergeRows({ kind, publishedResult }: PlanRecord, workers: Linked[]): Rows {
  const isPublished = publishedResult !== null;
  const resultOf = ({ share: given, isChanged }: Linked): string[] => {
    const share = given ?? NO_SHARE;
    const reason = share.jobs.length === 0 ? tellLeftOut(share, WORDS[kind]) : "";
    return [share.jobs.map(tellSharedJob).join("; "), reason, yesOrNo(isChanged)];
  };
  return [
    ["worker", "name", "email", "link", "answered", ...(isPublished ? ["result", "reason", "changed"] : [])],
    ...workers.map((worker) => [
      worker.key,
      labelOf(worker),
      addressOf(worker) ?? "",
      worker.token ? privateUrl(worker.token) : "",
      yesOrNo(worker.answeredAt),
      ...(isPublished ? resultOf(worker) : []),
    ]),
  ];
}
