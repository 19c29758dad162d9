"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ROWS } from "@/lib/web/query";
import { MARK_PARAMETER } from "../result/spot";
import { Button } from "../ui/button";
import { Select } from "../ui/select";
import { useQueryLink } from "../ui/use-query-link";

function useTurn(): (changes: Record<string, string>) => void {
  const router = useRouter();
  const linkTo = useQueryLink();
  return (changes) => router.push(linkTo({ ...changes, [MARK_PARAMETER]: "" }), { scroll: false });
}

interface PagerProps {
  /** Of the first week that is shown, from 1. */
  page: number;
  span: number;
  total: number;
  /** That of this week, if it is not among them. */
  today?: number;
}

export function WeekPager({ page, span, total, today }: PagerProps): ReactNode {
  const turn = useTurn();
  if (total <= span) return null;
  const turnTo = (other: number): void => turn({ week: String(Math.max(1, other)) });
  const step = span === 1 ? "week" : "weeks";
  return (
    <div className="flex items-center gap-1 print:hidden">
      <Button aria-label={`Previous ${step}`} disabled={page === 1} onClick={() => turnTo(page - span)}>
        <ChevronLeft />
      </Button>
      <Button aria-label={`Next ${step}`} disabled={page + span > total} onClick={() => turnTo(page + span)}>
        <ChevronRight />
      </Button>
      {today !== undefined && <Button onClick={() => turnTo(today)}>Today</Button>}
    </div>
  );
}

export function SkillPicker({
  skills,
  skill,
  isGrouped,
}: {
  skills: string[];
  skill: string;
  isGrouped: boolean;
}): ReactNode {
  const turn = useTurn();
  const only = Object.fromEntries(skills.map((each) => [`=${each}`, `Only ${each}`]));
  return (
    <div className="w-34 print:hidden">
      <Select<string>
        isBare
        label="Skill"
        value={skill ? `=${skill}` : isGrouped ? "group" : "all"}
        options={{ all: "All skills", group: "Group by skill", ...only }}
        onChange={(value) =>
          turn({
            skill: value.startsWith("=") ? value.slice(1) : "",
            group: value === "group" ? "skill" : "",
            [ROWS.page]: "",
          })
        }
      />
    </div>
  );
}
