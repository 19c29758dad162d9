import type { ReactNode } from "react";
import type { View } from "@/lib/plan/view";
import { capitalise, formatNumber } from "@/lib/plan/words";

const MOST_BARS = 6;

/** How many assignments have each rank. The last bar gathers the rest. */
export function RankChart({ view }: { view: View }): ReactNode {
  const counts = new Map<number, number>();
  for (const { rank } of view.result.assignments) if (rank !== null) counts.set(rank, (counts.get(rank) ?? 0) + 1);
  if (counts.size === 0) return null;

  const bars = [...counts]
    .sort(([a], [b]) => a - b)
    .map(([rank, amount]) => ({ label: capitalise(view.choice(rank)), amount }));
  if (bars.length > MOST_BARS) {
    const rest = bars.splice(MOST_BARS - 1);
    bars.push({ label: `${rest[0].label}+`, amount: rest.reduce((sum, { amount }) => sum + amount, 0) });
  }
  const longest = Math.max(...bars.map(({ amount }) => amount));
  return (
    <figure className="grow basis-64 lg:max-w-80">
      <figcaption className="font-medium">Choices received</figcaption>
      <ul className="mt-2 space-y-1.5 text-xs">
        {bars.map(({ label, amount }) => (
          <li key={label} className="flex items-center gap-2">
            <span className="w-18 shrink-0 text-muted">{label}</span>
            <span className="h-3.5 min-w-0.5 rounded-r bg-accent" style={{ width: `${(60 * amount) / longest}%` }} />
            <span className="font-medium tabular-nums">{formatNumber(amount)}</span>
          </li>
        ))}
      </ul>
      <p className="mt-3 text-xs text-muted">
        Better choices are tried first, but an assignment with better ones may exist.
      </p>
    </figure>
  );
}
