import type { ReactNode } from "react";
import type { RankFigures } from "@/lib/model/result/figures";
import { capitalise, formatNumber, tellChoice } from "@/lib/wording/words";

type Profile = RankFigures["profile"];

const MOST_BARS = 6;

/** How many assignments have each rank. Charts drawn `beside` each other share their rows and scale. */
export function RankBars({
  emptyRank,
  profile,
  beside = [profile],
}: {
  /** The rank that stands for a pair which has none. */
  emptyRank: number;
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
            {capitalise(tellChoice(shown[at], emptyRank))}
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
