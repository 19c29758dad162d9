/** What a mail merge takes, for an Allot that sends no mail itself. */

import { addressOf } from "../../base/email-address";
import type { PlanRecord } from "../../db/plan/scope";
import type { Rows } from "../../files/write/listing";
import { partsFact } from "../../model/plan/consultation";
import { ownName } from "../../model/plan/sign-up";
import { leftOutFact, NO_SHARE, sharedJobFact } from "../../model/result/share";
import { privateUrl, supervisorUrl } from "../../web/secret-urls";
import { wordingFor } from "../../wording/phrasebooks";
import { WORDS } from "../../wording/words";
import type { Linked } from "../collect/links";
import { tellStudent } from "../supervisors/placements";
import type { MergeRecord } from "../supervisors/supervisor-links";

const yesOrNo = (value: unknown): string => (value ? "yes" : "no");

export function mergeRows(plan: PlanRecord, workers: Linked[]): Rows {
  const { word } = wordingFor(plan);
  const isPublished = plan.publishedResult !== null;
  const resultOf = ({ share: given, isChanged }: Linked): string[] => {
    const share = given ?? NO_SHARE;
    const reason = share.jobs.length === 0 ? word(leftOutFact(share)) : "";
    return [share.jobs.map(sharedJobFact).map(word).join("; "), reason, yesOrNo(isChanged)];
  };
  return [
    ["worker", "name", "email", "link", "answered", ...(isPublished ? ["result", "reason", "changed"] : [])],
    ...workers.map((worker) => [
      worker.key,
      ownName(worker),
      addressOf(worker) ?? "",
      worker.token ? privateUrl(worker.token) : "",
      yesOrNo(worker.answeredAt),
      ...(isPublished ? resultOf(worker) : []),
    ]),
  ];
}

export function supervisorMergeRows(plan: PlanRecord, records: MergeRecord[]): Rows {
  const { word } = wordingFor(plan);
  const isPublished = plan.publishedResult !== null;
  const { group, worker } = WORDS[plan.kind];
  return [
    [group.one, "email", "link", "answered", "to_do", ...(isPublished ? ["load", worker.many] : [])],
    ...records.map(({ key, email, link, missing, students }) => [
      key,
      addressOf({ key, email }) ?? "",
      link.token ? supervisorUrl(link.token) : "",
      missing ? yesOrNo(missing.length === 0) : "",
      word(partsFact(missing ?? [], "your")),
      ...(isPublished ? [String(students.length), students.map(tellStudent).join("; ")] : []),
    ]),
  ];
}
