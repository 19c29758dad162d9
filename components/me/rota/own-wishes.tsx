import { ChevronLeft, ChevronRight, Heart } from "lucide-react";
import { useState, type ReactNode } from "react";
import { dayOf, dayFact, weekFact } from "@/lib/base/calendar";
import { appendTo } from "@/lib/base/lists";
import type { WishShift, WishWeek } from "@/lib/features/own-rota/own-wishes";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { Section } from "../../ui/section";
import { useWording } from "../../ui/use-wording";
import { ask } from "../link-requests";
import { WishRow } from "./wish-row";

/** The plan's shifts to come, a week at a time. They are loaded only for someone who asks. */
export function OwnWishes({ token }: { token: string }): ReactNode {
  const { say, word } = useWording();
  const [shown, setShown] = useState<WishWeek>();
  const [error, setError] = useState<string>();
  const open = async (week?: number): Promise<void> => {
    const reply = await ask<WishWeek>(token, week === undefined ? "/wishes" : `/wishes?week=${week}`);
    setError(reply.ok ? undefined : reply.error);
    if (reply.ok) setShown(reply.data);
  };
  const mark = async (jobId: number, wish: WishShift["wish"]): Promise<string | undefined> => {
    const reply = await ask<Pick<WishWeek, "marked">>(token, "/wishes", { jobId, wish });
    if (!reply.ok) return reply.error;
    const withWish = (shift: WishShift): WishShift => (shift.id === jobId ? { ...shift, wish } : shift);
    setShown((now) => now && { ...now, ...reply.data, shifts: now.shifts.map(withWish) });
  };
  const days = new Map<number, WishShift[]>();
  for (const shift of shown?.shifts ?? []) appendTo(days, dayOf(shift.start), shift);
  return (
    <Section title={say("phone.wishes")} lead={say("phone.wishes.lead")}>
      <div className="space-y-3">
        {error && <Notice tone="error">{error}</Notice>}
        {shown ? (
          <WeekSwitch {...shown} onWeek={(week) => void open(week)} />
        ) : (
          <Button className="w-full" onClick={() => void open()}>
            <Heart /> {say("phone.wishes.open")}
          </Button>
        )}
        {[...days].map(([day, shifts]) => (
          <div key={day}>
            <h4 className="mb-1 text-sm font-semibold">{word(dayFact(day))}</h4>
            <ul className="space-y-1.5">
              {shifts.map((shift) => (
                <WishRow key={shift.id} shift={shift} onMark={(wish) => mark(shift.id, wish)} />
              ))}
            </ul>
          </div>
        ))}
      </div>
    </Section>
  );
}

function WeekSwitch({ weeks, week, marked, most, onWeek }: WishWeek & { onWeek: (week: number) => void }): ReactNode {
  const { say, word } = useWording();
  if (week === null) return <p className="card p-4">{say("phone.wishes.none")}</p>;
  const at = weeks.indexOf(week);
  return (
    <div className="sticky top-0 z-10 bg-page py-2 text-center">
      <div className="flex items-center justify-between gap-2">
        <Button aria-label={say("phone.wishes.earlier")} disabled={at === 0} onClick={() => onWeek(weeks[at - 1])}>
          <ChevronLeft />
        </Button>
        <h3 aria-live="polite" className="font-semibold">
          {word(weekFact(week))}
        </h3>
        <Button
          aria-label={say("phone.wishes.later")}
          disabled={at === weeks.length - 1}
          onClick={() => onWeek(weeks[at + 1])}
        >
          <ChevronRight />
        </Button>
      </div>
      <p role="status" className="mt-1 text-sm text-muted">
        {say("phone.wishes.marked", { marked, most })}
      </p>
    </div>
  );
}
