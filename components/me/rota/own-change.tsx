import { Check, Minus, Plus, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { OwnRota } from "@/lib/features/own-rota/own-rota";
import { shiftFact } from "@/lib/model/plan/shift-words";
import { sharedJobText, type SharedJob } from "@/lib/model/result/share";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { Section } from "../../ui/section";
import { useWording } from "../../ui/use-wording";
import { ask, type OwnReply } from "../link-requests";

interface Props extends Pick<OwnRota, "change"> {
  token: string;
  renew: () => Promise<void>;
}

/** What they have gained and lost since they last confirmed. */
export function OwnChange({ token, change, renew }: Props): ReactNode {
  const { say } = useWording();
  const [reply, setReply] = useState<OwnReply<null>>();
  const [isPending, setPending] = useState(false);
  if (!change) return reply?.ok && <Notice tone="info">{say("phone.change.confirmed")}</Notice>;
  const confirm = async (): Promise<void> => {
    setPending(true);
    const answer = await ask<null>(token, "/seen", { stamp: change.stamp });
    await renew();
    setReply(answer);
    setPending(false);
  };
  return (
    <Section title={say("phone.change")}>
      <div className="space-y-3 rounded-xl border border-warn bg-surface p-4">
        <Shifts title={say("phone.change.gained")} Icon={Plus} jobs={change.gained} />
        <Shifts title={say("phone.change.lost")} Icon={Minus} jobs={change.lost} />
        {reply && !reply.ok && <Notice tone="error">{reply.error}</Notice>}
        <Button variant="primary" className="h-11 w-full" pending={isPending} onClick={() => void confirm()}>
          <Check /> {say("phone.change.confirm")}
        </Button>
      </div>
    </Section>
  );
}

function Shifts({ title, Icon, jobs }: { title: string; Icon: LucideIcon; jobs: SharedJob[] }): ReactNode {
  const { word } = useWording();
  if (jobs.length === 0) return null;
  return (
    <div>
      <h3 className="font-semibold">{title}</h3>
      <ul aria-label={title}>
        {jobs.map((job) => (
          <li key={sharedJobText(job)} className="flex gap-2 py-0.5">
            <Icon className="mt-1 size-4 shrink-0 text-muted" />
            <span className="min-w-0">{word(shiftFact(job))}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
