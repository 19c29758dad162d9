/** A result from before there were identities knows its workers by key alone. A history of the keys tells who they were. */
import { namesakeOf, withIdentity } from "../plan/identity";
import type { Member, Report } from "./report";

export interface KeyHistory {
  /** Who had which key at the result's revision, among those who have had another since. */
  former: { key: string; identity: string }[];
  /** Those who got their identity after that revision, with the name that they have now. */
  later: { identity: string; name: string | null; wasRenamed: boolean }[];
}

export function withIdentities(report: Report, { former, later }: KeyHistory): Report {
  const holders = new Map(former.map(({ key, identity }) => [key, identity]));
  const latecomers = new Map(later.map((each) => [each.identity, each]));
  const identified = (member: Member): Member => {
    const latecomer = latecomers.get(member.key);
    // Someone who was removed and added again under the same name is the same person.
    const isAnother = latecomer && (latecomer.wasRenamed || latecomer.name !== member.name);
    return withIdentity(member, holders.get(member.key) ?? (isAnother ? namesakeOf(member.key, 1) : member.key));
  };
  const { gone } = report;
  return {
    ...report,
    hasIdentities: true,
    workers: report.workers.map(identified),
    ...(gone && { gone: { ...gone, workers: gone.workers.map(identified) } }),
  };
}
