import { CalendarPlus } from "lucide-react";
import type { ReactNode } from "react";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { buttonStyle } from "../ui/button-style";
import { CopyField } from "../ui/copy-field";
import { Section } from "../ui/section";

export function OwnCalendar({ feedToken }: { feedToken: string }): ReactNode {
  const feed = `${location.origin}/api/calendars/${feedToken}.ics`;
  return (
    <Section title={word(fact("phone.calendar"))} lead={word(fact("phone.calendar.lead"))}>
      <div className="space-y-2">
        <a href={feed.replace(/^https?/, "webcal")} className={buttonStyle("secondary", "w-full")}>
          <CalendarPlus /> {word(fact("phone.calendar.subscribe"))}
        </a>
        <p className="text-sm text-muted">{word(fact("phone.calendar.other"))}</p>
        <CopyField label={word(fact("phone.calendar.address"))} value={feed} />
      </div>
    </Section>
  );
}
