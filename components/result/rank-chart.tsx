import Link from "next/link";
import type { ReactNode } from "react";
import { GOAL_WORDS } from "@/lib/plan/aims";
import { rankFiguresOf, type RankFigures } from "@/lib/plan/figures";
import type { View } from "@/lib/plan/view";
import { capitalise, formatNumber } from "@/lib/plan/words";
import { planPath } from "@/lib/web/paths";

type Profile = RankFigures["profile"];

const MOST_BARS = 6;

/** How many assignments have each rank. Charts drawn `beside` each other share their rows and scale. */
export function RankBars({
  view,
  profile,
  beside = [profile],
}: {
  view: View;
  profile: Profile;
  beside?: Profile[];
}): ReactNode {
  const ranks = [...new Set(beside.flat().map(([rank]) => rank))].sort((a, b) => a - b);
  const shown = ranks.slice(0, MOST_BARS);
  // The last bar gathers the rest.
  const amountsOf = (counts: Profile): number[] =>
    shown.map((bar, at) =>
      counts.reduce(
        (sum, [rank, amount]) => sum + (rank === bar || (rank > bar && at === MOST_BARS - 1) ? amount : 0),
        0,
      ),
    );
  const longest = Math.max(...beside.flatMap(amountsOf));
  return (
    <ul className="mt-2 space-y-1.5 text-xs">
      {amountsOf(profile).map((amount, at) => (
        <li key={at} className="flex items-center gap-2">
          <span className="w-18 shrink-0 text-muted">
            {capitalise(view.choice(shown[at]))}
            {at === MOST_BARS - 1 && ranks.length > MOST_BARS && "+"}
          </span>
          {amount > 0 && (
            <span className="h-3.5 min-w-0.5 rounded-r bg-accent" style={{ width: `${(60 * amount) / longest}%` }} />
          )}
          <span className="font-medium tabular-nums">{formatNumber(amount)}</span>
        </li>
      ))}
    </ul>
  );
}

export function RankChart({ view, planId }: { view: View; planId: string }): ReactNode {
  const { assignments, aims } = view.result;
  const { profile, total } = rankFiguresOf(assignments);
  if (profile.length === 0) return null;
  return (
    <figure className="grow basis-64 lg:max-w-80">
      <figcaption className="font-medium">Choices received</figcaption>
      <RankBars view={view} profile={profile} />
      <p className="mt-3 text-xs text-muted">
        The ranks add up to {formatNumber(total)}.{" "}
        {aims ? `Goal: ${GOAL_WORDS[aims.goal].title.toLowerCase()}.` : "An assignment with better ones may exist."}{" "}
        <Link href={planPath(planId, "goals")} prefetch={false} className="link whitespace-nowrap print:hidden">
          Compare goals
        </Link>
      </p>
    </figure>
  );
}
