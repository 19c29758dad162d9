"use client";

import { useEffect, type ReactNode } from "react";
import { EmptyState } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { useWording } from "../ui/use-wording";
import { AnswerForm } from "./answer-form";
import { ClosedAnswer } from "./closed-answer";
import { HomeScreen } from "./home-screen/home-screen";
import { dropLink, isInstalled, keepFirstLink } from "./home-screen/kept-link";
import { NoLink, PasteLink } from "./home-screen/no-link";
import { InLanguage, rememberLanguage } from "./language/in-language";
import { Loading } from "./loading";
import { OwnCalendar } from "./own-calendar";
import { OwnResult } from "./own-result";
import { PlacePicker } from "./place-picker";
import { PageHead, Refused, WithToken } from "./private-page";
import { RotaPage } from "./rota/rota-page";
import { useOwnPage } from "./use-own-page";

export function OwnScreen(): ReactNode {
  return <WithToken page={Opened} without={<NoLink />} />;
}

function Opened({ token }: { token: string }): ReactNode {
  const { reply, renew, setPage } = useOwnPage(token);
  const { say } = useWording(reply?.ok ? reply.data.page.kind : undefined);
  const [isOpened, isEnded] = [reply?.ok, reply?.status === 401];
  useEffect(() => {
    if (isOpened) keepFirstLink(token);
    if (isEnded) dropLink(token);
  }, [token, isOpened, isEnded]);
  if (!reply) return <Loading />;
  if (!reply.ok) return <Refused {...reply}>{isEnded && isInstalled() && <PasteLink />}</Refused>;
  const { page, rota, isStale } = reply.data;
  const { plan, name, kind, collection, isOpen, published } = page;
  return (
    <InLanguage languages={page.languages} remember={(language) => rememberLanguage(token, language)}>
      <main className="mx-auto max-w-xl space-y-6 px-4 pt-5 pb-8 text-base">
        <PageHead plan={plan} name={name} />
        {isStale && published && <Notice tone="warning">{say("phone.stale")}</Notice>}
        {published &&
          (rota ? (
            <RotaPage token={token} rota={rota} descriptions={published.descriptions} renew={renew} />
          ) : (
            <OwnResult kind={kind} {...published} />
          ))}
        {published?.feedToken && <OwnCalendar feedToken={published.feedToken} />}
        {rota && <HomeScreen token={token} />}
        {page.hasPlaces && <PlacePicker token={token} kind={kind} />}
        {!published && !isOpen && !page.hasPlaces && (
          <EmptyState title={say("phone.noResult")} lead={say("phone.noResult.lead")} />
        )}
        {collection && isOpen && <AnswerForm token={token} page={page} collection={collection} onPage={setPage} />}
        {collection && !isOpen && <ClosedAnswer page={page} isRanked={collection.ask === "rank"} />}
      </main>
    </InLanguage>
  );
}
