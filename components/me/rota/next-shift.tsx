import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { dayOf, hoursFact, tellClocks, tellDay } from "@/lib/base/calendar";
import type { Colleagues, OwnRota } from "@/lib/features/own-rota/own-rota";
import { fact, list, type Fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { Section } from "../../ui/section";
import { ShiftTitle } from "./shift-title";

function colleaguesFact({ count, names }: Colleagues): Fact {
  if (names) return fact("phone.next.with", { names: list(names) });
  return count > 0 ? fact("phone.next.others", { count }) : fact("phone.next.alone");
}

export function NextShift({ next }: Pick<OwnRota, "next">): ReactNode {
  const title = word(fact("phone.next", { stage: next?.shift.stage ?? "toCome" }));
  if (!next)
    return (
      <Section title={title}>
        <p className="card p-4">{word(fact("phone.next.none"))}</p>
      </Section>
    );
  const { shift, colleagues } = next;
  return (
    <Section title={title}>
      <div data-tone={shift.tone} className={`rounded-xl border p-4 ${shift.tone === undefined ? "bg-surface" : ""}`}>
        <p className="flex flex-wrap gap-x-3 text-2xl font-semibold tracking-tight">
          <span>{tellDay(dayOf(shift.start))}</span> <span className="tabular-nums">{tellClocks(shift)}</span>
        </p>
        <p className="mt-1 font-medium">
          <ShiftTitle shift={shift} />
        </p>
        <p>{word(fact("phone.paid", { hours: hoursFact(shift.minutes), minutes: shift.breakMinutes ?? 0 }))}</p>
        <p className="mt-3 flex gap-2">
          <Users className="mt-1 size-4 shrink-0" />
          <span className="min-w-0">{word(colleaguesFact(colleagues))}</span>
        </p>
      </div>
    </Section>
  );
}
