import { useEffect, useRef, useState, type ReactNode } from "react";
import { toast } from "sonner";
import type { Offer } from "@/lib/features/collect/answers";
import type { OwnPlaces } from "@/lib/features/sign-up/own-places";
import { shiftFact } from "@/lib/model/plan/shift-words";
import { type Params } from "@/lib/wording/fact";
import type { OwnCode } from "@/lib/wording/own-codes";
import { capitalise, type PlanKind } from "@/lib/wording/words";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { showError } from "../ui/use-action";
import { useWording } from "../ui/use-wording";
import { Description } from "./description";
import { ask, type OwnReply } from "./link-requests";
import { renewing } from "./private-page";

const TYPING_MS = 250;

/** What they have taken, first come, first served, and what is left to take. */
export function PlacePicker({ token, kind }: { token: string; kind: PlanKind }): ReactNode {
  const wording = useWording(kind);
  const { word, language } = wording;
  const [request, setRequest] = useState({ q: "", page: "1" });
  const [reply, setReply] = useState<OwnReply<OwnPlaces>>();
  const [saving, setSaving] = useState<number>();
  // A list that was asked for before a change must not be shown after it.
  const changes = useRef(0);
  const path = `/places?${new URLSearchParams({ ...request, language })}`;
  const delay = request.q ? TYPING_MS : 0;
  useEffect(() => {
    let isWanted = true;
    const load = async (): Promise<void> => {
      const before = changes.current;
      const latest = await ask<OwnPlaces>(token, path);
      if (isWanted && before === changes.current) setReply((now) => (latest.ok || !now?.ok ? latest : now));
    };
    const timer = setTimeout(load, delay);
    const stop = renewing(load, true);
    return () => {
      isWanted = false;
      clearTimeout(timer);
      stop();
    };
  }, [token, path, delay]);
  if (!reply) return null;
  if (!reply.ok) return <Notice tone="error">{reply.error}</Notice>;

  const { isOpen, taken, open } = reply.data;
  const say = (code: OwnCode, params?: Params): string => capitalise(wording.say(code, params));
  const change = async (offer: Offer, isTaken: boolean): Promise<void> => {
    setSaving(offer.id);
    const saved = await ask<OwnPlaces>(token, path, { job: offer.id, isTaken });
    if (saved.ok) toast.success(say("places.changed", { isTaken, job: shiftFact(offer) }), { id: "place" });
    else showError(saved.error);
    const latest = saved.ok ? saved : await ask<OwnPlaces>(token, path);
    changes.current++;
    if (latest.ok) setReply(latest);
    setSaving(undefined);
  };
  const buttonFor = (offer: Offer, isTaken: boolean): ReactNode => (
    <Button
      variant={isTaken ? "primary" : "secondary"}
      aria-label={say(isTaken ? "places.takeThis" : "places.giveBackThis", { job: shiftFact(offer) })}
      pending={saving === offer.id}
      onClick={() => saving === undefined && void change(offer, isTaken)}
    >
      {say(isTaken ? "places.take" : "places.giveBack")}
    </Button>
  );
  const pages = Math.ceil(open.total / open.size);
  const turnTo = (page: number): void => setRequest({ ...request, page: String(page) });
  if (!isOpen && taken.length > 0 && taken.every(({ isPublished }) => isPublished)) return null;
  return (
    <>
      <Section
        title={say("places.ownTitle")}
        lead={isOpen ? say("places.ownLead", { count: taken.length }) : say("places.closed")}
      >
        {taken.length > 0 && (
          <ul className="card divide-y">
            {taken.map((offer) => (
              <Place key={offer.id} offer={offer}>
                {offer.isPublished ? (
                  <Badge tone="good">{say("places.isPublished")}</Badge>
                ) : (
                  isOpen && buttonFor(offer, false)
                )}
              </Place>
            ))}
          </ul>
        )}
      </Section>
      {isOpen && (
        <Section title={say("places.openTitle")}>
          {(pages > 1 || request.q) && (
            <input
              type="search"
              aria-label={say("places.search")}
              placeholder={say("places.search")}
              value={request.q}
              onChange={({ target }) => setRequest({ q: target.value, page: "1" })}
              className="input mb-3"
            />
          )}
          {open.total === 0 ? (
            <p className="text-muted">{say("places.none")}</p>
          ) : (
            <ul className="card divide-y">
              {open.items.map(({ left, barred, ...offer }) => (
                <Place
                  key={offer.id}
                  offer={offer}
                  remark={barred ? word(barred) : say("places.left", { count: left })}
                >
                  {!barred && buttonFor(offer, true)}
                </Place>
              ))}
            </ul>
          )}
          {pages > 1 && (
            <div className="mt-3 flex items-center justify-between gap-2">
              <Button disabled={open.page === 1} onClick={() => turnTo(open.page - 1)}>
                {say("places.earlier")}
              </Button>
              <span aria-live="polite" className="text-muted">
                {say("places.page", { page: open.page, pages })}
              </span>
              <Button disabled={open.page === pages} onClick={() => turnTo(open.page + 1)}>
                {say("places.later")}
              </Button>
            </div>
          )}
        </Section>
      )}
    </>
  );
}

function Place({ offer, remark, children }: { offer: Offer; remark?: string; children: ReactNode }): ReactNode {
  const { word } = useWording();
  return (
    <li className="flex items-center gap-3 px-4 py-2.5">
      <div className="min-w-0 grow">
        <p className="font-medium">{word(shiftFact(offer))}</p>
        <Description text={offer.description} />
        {remark && <p className="text-sm text-muted">{remark}</p>}
      </div>
      {children}
    </li>
  );
}
