"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { OwnPage } from "@/lib/features/collect/answers";
import { WORDS } from "@/lib/wording/words";
import { Doorway } from "../auth/doorway";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { Logo } from "../ui/logo";
import { useFragment } from "../ui/use-fragment";
import { AnswerForm } from "./answer-form";
import { ClosedAnswer } from "./closed-answer";
import { ask, type OwnReply } from "./link-requests";
import { OwnResult } from "./own-result";

/** How long a page that is left open can show a result that has been replaced or withdrawn. */
const RENEW_MS = 60_000;
const LOADING = <Doorway title="Opening your page…" />;

export function OwnScreen(): ReactNode {
  const token = useFragment();
  if (token === "")
    return (
      <Doorway title="This link is not whole" lead="Open the link that you were sent, with everything after its #." />
    );
  return token === null ? LOADING : <Opened key={token} token={token} />;
}

function Opened({ token }: { token: string }): ReactNode {
  const [reply, setReply] = useState<OwnReply<OwnPage>>();
  useEffect(() => void ask<OwnPage>(token, "").then(setReply), [token]);
  const isPublished = Boolean(reply?.ok && reply.data.published);
  useEffect(() => {
    // Only the result is renewed, since an answer may be half written.
    const renew = async (): Promise<void> => {
      const latest = document.hidden ? null : await ask<OwnPage>(token, "");
      if (latest?.status === 401) setReply(latest);
      else if (latest?.ok)
        setReply((now) => (now?.ok ? { ok: true, data: { ...now.data, published: latest.data.published } } : now));
    };
    const onChance = (): void => void renew();
    const timer = isPublished ? setInterval(onChance, RENEW_MS) : undefined;
    document.addEventListener("visibilitychange", onChance);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", onChance);
    };
  }, [token, isPublished]);
  if (!reply) return LOADING;
  if (!reply.ok) {
    return (
      <Doorway title="This page cannot be opened" lead={reply.error}>
        {reply.status !== 401 && (
          <Button variant="primary" className="w-full" onClick={() => location.reload()}>
            Try again
          </Button>
        )}
      </Doorway>
    );
  }
  const page = reply.data;
  const { plan, name, kind, collection, isOpen, published } = page;
  return (
    <main className="mx-auto max-w-xl space-y-6 px-4 pt-5 pb-8 text-base">
      <div>
        <Logo />
        <h1 className="mt-5 text-2xl font-semibold tracking-tight">{plan}</h1>
        <p className="text-muted">
          The private page of <bdi>{name}</bdi>
        </p>
      </div>
      {published && <OwnResult kind={kind} {...published} />}
      {!published && !isOpen && (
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
