import type { ReactNode } from "react";
import { dayOf } from "@/lib/base/calendar";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { Section } from "../../ui/section";
import { useWording } from "../../ui/use-wording";
import { ActButton } from "./act-button";
import { optionFact, OptionList, useOptions } from "./option-list";
import { RequestList } from "./request-list";
import { announceRequests, useRequests } from "./requests-context";
import { TimeOffButtons } from "./time-off-buttons";

export { RequestsProvider } from "./requests-provider";
export { ShiftActions } from "./shift-actions";

/** What waits for their answer, such as a colleague's swap. It stands near the top of the page. */
export function WaitingForMe(): ReactNode {
  const { say, word } = useWording();
  const asked = useRequests().page?.requests.filter(({ needsAnswer }) => needsAnswer) ?? [];
  if (asked.length === 0) return null;
  return (
    <Section title={say("requests.page.waitingTitle")}>
      <ul className="card divide-y border-accent">
        {asked.map(({ id, text }) => (
          <li key={id} className="space-y-3 p-4">
            <p>{word(text)}</p>
            <div className="grid grid-cols-2 gap-2">
              <ActButton variant="primary" action={{ action: "answer", id, isYes: true }}>
                {say("requests.page.yes")}
              </ActButton>
              <ActButton action={{ action: "answer", id, isYes: false }}>{say("requests.page.no")}</ActButton>
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}

/** Open shifts, leave, standing availability, sickness, and their requests so far. */
export function OwnRequests(): ReactNode {
  const { say } = useWording();
  const { page, error, round } = useRequests();
  const open = useOptions("", round);
  const failure = (message: string): ReactNode => (
    <Notice tone="error" action={<Button onClick={announceRequests}>{say("requests.page.retry")}</Button>}>
      {message}
    </Notice>
  );
  if (!page) return error ? failure(error) : null;
  const requests = page.requests.filter(({ needsAnswer }) => !needsAnswer);
  return (
    <>
      {open?.ok === false && failure(open.error)}
      {open?.ok && open.data.length > 0 && (
        <Section
          title={say("requests.page.openTitle")}
          lead={say("requests.page.openLead", { isAutomatic: page.approvesByItself })}
        >
          <OptionList
            options={open.data}
            button={(shift) => (
              <ActButton
                action={{ action: "claim", shift }}
                aria-label={say("requests.page.claimLabel", { shift: optionFact(shift) })}
              >
                {say("requests.page.claim")}
              </ActButton>
            )}
          />
        </Section>
      )}
      <Section title={say("requests.page.offTitle")} lead={say("requests.page.offLead")}>
        <TimeOffButtons today={dayOf(page.now)} />
      </Section>
      {requests.length > 0 && (
        <Section title={say("requests.page.listTitle")}>
          <RequestList requests={requests} />
        </Section>
      )}
    </>
  );
}
