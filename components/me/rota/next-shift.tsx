import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { dayOf, hoursFact, clocksFact, dayFact } from "@/lib/base/calendar";
import type { Colleagues, OwnRota } from "@/lib/features/own-rota/own-rota";
import { fact, list, type Fact } from "@/lib/wording/fact";
import { Section } from "../../ui/section";
import { useWording } from "../../ui/use-wording";
import { ShiftTitle } from "./shift-title";

function colleaguesFact({ count, names }: Colleagues): Fact {
  if (names) return fact("phone.next.with", { names: list(names) });
  return count > 0 ? fact("phone.next.others", { count }) : fact("phone.next.alone");
}

export function NextShift({ next }: Pick<OwnRota, "next">): ReactNode {
  const { say, word } = useWording();
  const title = say("phone.next", { stage: next?.shift.stage ?? "toCome" });
  if (!next)
    return (
      <Section title={title}>
        <p className="card p-4">{say("phone.next.none")}</p>
      </Section>
    );
  const { shift, colleagues } = next;
  return (
    <Section title={title}>
      <div data-tone={shift.tone} className={`rounded-xl border p-4 ${shift.tone === undefined ? "bg-surface" : ""}`}>
        <p className="flex flex-wrap gap-x-3 text-2xl font-semibold tracking-tight">
          <span>{word(dayFact(dayOf(shift.start)))}</span>{" "}
          <span className="tabular-nums">{word(clocksFact(shift))}</span>
        </p>
        <p className="mt-1 font-medium">
          <ShiftTitle shift={shift} />
        </p>
        <p>{say("phone.paid", { hours: hoursFact(shift.minutes), minutes: shift.breakMinutes ?? 0 })}</p>
        <p className="mt-3 flex gap-2">
          <Users className="mt-1 size-4 shrink-0" />
          <span className="min-w-0">{word(colleaguesFact(colleagues))}</span>
        </p>
      </div>
    </Section>
  );
}
