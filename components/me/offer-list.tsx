import { clsx } from "clsx";
import { Check, ChevronLeft, ChevronRight } from "lucide-react";
import { Fragment, useEffect, useId, useRef, useState, type ReactNode } from "react";
import { dayOf, clocksFact, dayFact } from "@/lib/base/calendar";
import { offsetOf, type Page } from "@/lib/base/paging";
import type { Offer } from "@/lib/features/collect/answers";
import { isTimed, labelOf } from "@/lib/model/plan/plan";
import { shiftFact, titleFact } from "@/lib/model/plan/shift-words";
import type { Reply } from "@/lib/web/reply";
import { type PlanKind } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { EmptyState, NoMatch } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { useWording } from "../ui/use-wording";
import { Working } from "../ui/working";
import { Description } from "./description";
import { ask } from "./link-requests";

export interface ChoiceProps {
  kind: PlanKind;
  isRanked: boolean;
  chosen: Offer[];
  /** The ranks that the plan holds, where they are not what saving would give. */
  held?: (number | null)[];
  onChange: (chosen: Offer[]) => void;
}

const PAUSE_MILLISECONDS = 200;

const startDayOf = (job?: Offer): number | null => (job?.start ? dayOf(job.start) : null);

/** Searched and paged on the server, since there may be thousands. */
export function OfferList({ token, ...choice }: ChoiceProps & { token: string }): ReactNode {
  const { say, language } = useWording(choice.kind);
  const [request, setRequest] = useState({ q: "", page: 1 });
  const [reply, setReply] = useState<Reply<Page<Offer>>>();
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let isLatest = true;
    const path = `/jobs?${new URLSearchParams({ q: request.q, page: String(request.page), language })}`;
    const fetchPage = (): void => void ask<Page<Offer>>(token, path).then((found) => isLatest && setReply(found));
    const timer = setTimeout(fetchPage, request.q ? PAUSE_MILLISECONDS : 0);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [token, request, language]);
  const turnTo = (page: number): void => {
    setRequest({ ...request, page });
    top.current?.scrollIntoView();
    top.current?.focus({ preventScroll: true });
  };

  const label = say("own.search");
  return (
    <div ref={top} tabIndex={-1} className="space-y-3 outline-none">
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={request.q}
        onChange={({ target }) => setRequest({ q: target.value, page: 1 })}
        className="input h-11"
      />
      {!reply ? (
        <Working>{say("own.loading")}</Working>
      ) : !reply.ok ? (
        <Notice
          tone="error"
          action={<Button onClick={() => setRequest({ ...request })}>{say("phone.tryAgain")}</Button>}
        >
          {reply.error}
        </Notice>
      ) : reply.data.total > 0 ? (
        <Offers {...choice} found={reply.data} turnTo={turnTo} />
      ) : request.q ? (
        <NoMatch />
      ) : (
        <EmptyState title={say("own.noOffers")} lead={say("own.noOffers.lead")} />
      )}
    </div>
  );
}

function Offers({
  found,
  turnTo,
  ...choice
}: ChoiceProps & { found: Page<Offer>; turnTo: (page: number) => void }): ReactNode {
  const { kind, isRanked, chosen, onChange } = choice;
  const { say, word } = useWording(kind);
  const { items, page, size, total } = found;
  const others = items.filter((job) => !chosen.some(({ id }) => id === job.id));
  const tickAll = (): void =>
    onChange(
      others.length > 0 ? [...chosen, ...others] : chosen.filter((job) => !items.some(({ id }) => id === job.id)),
    );
  return (
    <>
      {!isRanked && (
        <Button onClick={tickAll} className="text-sm">
          {say("own.tickAll", { isTicking: others.length > 0, count: items.length })}
        </Button>
      )}
      <ul aria-label={say("own.all")} className="card divide-y overflow-hidden">
        {items.map((job, at) => (
          <Fragment key={job.id}>
            {job.start && startDayOf(job) !== startDayOf(items[at - 1]) && (
              <li className="bg-sunken px-4 py-1.5 text-sm font-semibold">{word(dayFact(dayOf(job.start)))}</li>
            )}
            <OfferRow {...choice} job={job} />
          </Fragment>
        ))}
      </ul>
      {total > size && (
        <div className="flex items-center justify-between gap-2 text-sm">
          <Button disabled={page === 1} onClick={() => turnTo(page - 1)} className="min-h-11">
            <ChevronLeft /> {say("places.earlier")}
          </Button>
          <span className="text-muted tabular-nums">
            {say("own.range", { first: offsetOf(found) + 1, last: offsetOf(found) + items.length, total })}
          </span>
          <Button disabled={page * size >= total} onClick={() => turnTo(page + 1)} className="min-h-11">
            {say("places.later")} <ChevronRight />
          </Button>
        </div>
      )}
    </>
  );
}

function OfferRow({ job, isRanked, chosen, held, onChange }: ChoiceProps & { job: Offer }): ReactNode {
  const { word } = useWording();
  const rankId = useId();
  const at = chosen.findIndex(({ id }) => id === job.id);
  return (
    <li className="relative flex gap-3 px-4 py-3 -outline-offset-2 outline-accent has-checked:bg-accent-soft has-[input:focus-visible]:outline-2">
      <input
        type="checkbox"
        aria-label={word(shiftFact(job))}
        aria-describedby={rankId}
        checked={at !== -1}
        onChange={() => onChange(at === -1 ? [...chosen, job] : chosen.toSpliced(at, 1))}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
      />
      <span
        id={rankId}
        className={clsx(
          "flex size-6 shrink-0 items-center justify-center rounded-md border text-sm font-semibold",
          at === -1 ? "border-edge" : "border-accent bg-accent text-on-accent",
        )}
      >
        {at !== -1 && ((held ? held[at] : isRanked ? at + 1 : null) ?? <Check className="size-4" />)}
      </span>
      <div className="min-w-0">
        <p className="font-medium">
          <bdi>{isTimed(job) ? `${word(clocksFact(job))} ${word(titleFact(job))}` : labelOf(job)}</bdi>
        </p>
        {job.group && <p className="text-sm text-muted">{job.group}</p>}
        <Description text={job.description} />
      </div>
    </li>
  );
}
