import Link from "next/link";
import type { ReactNode } from "react";
import { GOAL_WORDS } from "@/lib/model/plan/aims";
import { rankSumFact } from "@/lib/model/result/figures";
import type { Overview } from "@/lib/model/result/overview";
import { planPath } from "@/lib/web/paths";
import { word } from "@/lib/wording/word";
import { RankBars } from "./rank-bars";

export function RankChart({ overview, planId }: { overview: Overview; planId: string }): ReactNode {
  const { ranks, aims, emptyRank } = overview;
  const { profile, total } = ranks;
  if (profile.length === 0) return null;
  return (
    <figure className="grow basis-64 lg:max-w-80">
      <figcaption className="font-medium">Choices received</figcaption>
      <RankBars emptyRank={emptyRank} profile={profile} />
      <p className="mt-3 text-xs text-muted">
        {word(rankSumFact(total, overview.summary.rankBound))}{" "}
        {aims ? `Goal: ${GOAL_WORDS[aims.goal].title.toLowerCase()}.` : "An assignment with better ones may exist."}{" "}
        <Link href={planPath(planId, "goals")} prefetch={false} className="link whitespace-nowrap print:hidden">
          Compare goals
        </Link>
      </p>
    </figure>
  );
}
