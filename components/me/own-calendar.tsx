import { CalendarPlus } from "lucide-react";
import type { ReactNode } from "react";
import { buttonStyle } from "../ui/button-style";
import { CopyField } from "../ui/copy-field";
import { Section } from "../ui/section";
import { useWording } from "../ui/use-wording";

export function OwnCalendar({ feedToken }: { feedToken: string }): ReactNode {
  const { say } = useWording();
  const feed = `${location.origin}/api/calendars/${feedToken}.ics`;
  return (
    <Section title={say("phone.calendar")} lead={say("phone.calendar.lead")}>
      <div className="space-y-2">
        <a href={feed.replace(/^https?/, "webcal")} className={buttonStyle("secondary", "w-full")}>
          <CalendarPlus /> {say("phone.calendar.subscribe")}
        </a>
        <p className="text-sm text-muted">{say("phone.calendar.other")}</p>
        <CopyField label={say("phone.calendar.address")} value={feed} />
      </div>
    </Section>
  );
}
