"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { OwnPage } from "@/lib/features/collect/answers";
import { WORDS } from "@/lib/wording/words";
import { EmptyState } from "../ui/empty-state";
import { AnswerForm } from "./answer-form";
import { ClosedAnswer } from "./closed-answer";
import { ask, type OwnReply } from "./link-requests";
import { LOADING, PageHead, Refused, renewing, WithToken } from "./private-page";
import { OwnResult } from "./own-result";
import { PlacePicker } from "./place-picker";
import { OwnRequests, RequestsProvider, ShiftActions, WaitingForMe } from "./requests/own-requests";

export function OwnScreen(): ReactNode {
  return <WithToken page={Opened} />;
}

function Opened({ token }: { token: string }): ReactNode {
  const [reply, setReply] = useState<OwnReply<OwnPage>>();
  useEffect(() => void ask<OwnPage>(token, "").then(setReply), [token]);
  const isPublished = Boolean(reply?.ok && reply.data.published);
  useEffect(() => {
    // Only the result is renewed, since an answer may be half written.
    const renew = async (): Promise<void> => {
      const latest = await ask<OwnPage>(token, "");
      if (latest.status === 401) setReply(latest);
      else if (latest.ok)
        setReply((now) => (now?.ok ? { ok: true, data: { ...now.data, published: latest.data.published } } : now));
    };
    return renewing(renew, isPublished);
  }, [token, isPublished]);
  if (!reply) return LOADING;
  if (!reply.ok) return <Refused {...reply} />;
  const page = reply.data;
  const { plan, name, kind, collection, isOpen, published } = page;
  return (
    <main className="mx-auto max-w-xl space-y-6 px-4 pt-5 pb-8 text-base">
      <PageHead plan={plan} name={name} />
      {published && <OwnResult kind={kind} {...published} />}
      {published?.share.zone && kind !== "sessions" && (
        <RequestsProvider token={token} onChange={() => void ask<OwnPage>(token, "").then(setReply)}>
          <WaitingForMe />
          {published.share.jobs.map((shift) => (
            <ShiftActions key={shift.key} shift={shift} />
          ))}
          <OwnRequests />
        </RequestsProvider>
      )}
      {page.hasPlaces && <PlacePicker token={token} kind={kind} />}
      {!published && !isOpen && !page.hasPlaces && (
        <EmptyState
          title="No result yet"
          lead={`Come back to this link. It shows your ${WORDS[kind].job.many} once the result is published.`}
        />
      )}
      {collection && isOpen && (
        <AnswerForm token={token} page={page} collection={collection} onPage={(data) => setReply({ ok: true, data })} />
      )}
      {collection && !isOpen && <ClosedAnswer page={page} isRanked={collection.ask === "rank"} />}
    </main>
  );
}
