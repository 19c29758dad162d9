import { count, formatNumber, GROUP, listOf, OVERRIDE, SPELL, WORDS, type PlanKind } from "../../wording/words";
import { NO_RANK, type Plan } from "./plan";

/** A plan in one sentence, such as: 51 students, each ranking 5 of 155 projects. */
export function describePlan(
  { workers, jobs, groups, listed, overrides, timeOff, unlisted }: Plan,
  kind: PlanKind,
): string {
  const { worker, job } = WORDS[kind];
  const counts = new Int32Array(workers.length);
  for (const owner of listed.worker) counts[owner]++;
  const least = counts.reduce((a, b) => Math.min(a, b), Infinity);
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  const amount =
    least === most
      ? formatNumber(most)
      : least === 0
        ? `up to ${formatNumber(most)}`
        : `${formatNumber(least)} to ${formatNumber(most)}`;
  const verb = listed.rank.some((rank) => rank !== NO_RANK) ? "ranking" : "able to take";
  const people = count(workers.length, worker);
  const posts = count(jobs.length, job);
  const main =
    most > 0
      ? `${people}, ${workers.length > 1 ? "each " : ""}${verb} ${amount} of ${posts}`
      : workers.length > 0 && jobs.length > 0
        ? `${people} and ${posts}, with ${unlisted === "allow" ? "every pair allowed" : "no pair listed"}`
        : `${people} and ${posts}`;
  const limited = groups.filter(({ capacity }) => capacity !== null).length;
  const extras = [
    limited > 0 && `limits on ${count(limited, GROUP)}`,
    overrides.length > 0 && count(overrides.length, OVERRIDE),
    timeOff.length > 0 && count(timeOff.length, SPELL),
  ].filter((part) => part !== false);
  return `${main}${extras.length > 0 ? `, ${most > 0 ? "with" : "and"} ${listOf(extras)}` : ""}.`;
}
