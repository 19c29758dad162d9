import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import type { ShiftHandle } from "@/lib/model/plan/request-forms";
import { jobIdentityOf } from "@/lib/model/plan/same-shift";
import { shiftFact } from "@/lib/model/plan/shift-words";
import type { SharedJob } from "@/lib/model/result/share";
import { DialogButton } from "../../ui/dialog-button";
import { Notice } from "../../ui/notice";
import { useWording } from "../../ui/use-wording";
import { ActButton } from "./act-button";
import { optionFact, OptionList, useOptions } from "./option-list";
import { useRequests } from "./requests-context";

/** What they can ask about one of their shifts to come, and any request that is open on it. */
export function ShiftActions({ shift }: { shift: SharedJob }): ReactNode {
  const { say, word } = useWording();
  const { page } = useRequests();
  const { start } = shift;
  if (!page || !start || start <= page.now) return null;
  const identity = jobIdentityOf(shift);
  const pending = page.requests.filter(
    (request) =>
      (request.status === "open" || request.status === "waiting") &&
      request.shift?.identity === identity &&
      request.shift.start === start,
  );
  const own = pending.find(({ isOwn }) => isOwn);
  const shown = own ?? pending.at(0);
  return (
    <div className="flex flex-wrap items-center gap-x-3">
      {!own && (
        <DialogButton
          variant="quiet"
          className="-ml-2 min-h-11 text-sm"
          aria-label={say("requests.page.changeLabel", { shift: shiftFact(shift) })}
          title={word(shiftFact(shift))}
          render={(close) => <SwapOrOffer shift={{ identity, start }} done={close} />}
        >
          <ArrowLeftRight /> {say("requests.page.change")}
        </DialogButton>
      )}
      {shown && <p className="text-sm font-medium text-warn">{word(shown.state)}</p>}
    </div>
  );
}

function SwapOrOffer({ shift, done }: { shift: ShiftHandle; done: () => void }): ReactNode {
  const { say } = useWording();
  const swaps = useOptions(`?${new URLSearchParams(shift)}`, 1);
  return (
    <div className="space-y-2">
      <ActButton action={{ action: "offer", shift }} done={done} className="w-full">
        {say("requests.page.offer")}
      </ActButton>
      <p className="text-sm text-muted">{say("requests.page.offerHint")}</p>
      <h3 className="pt-3 font-semibold">{say("requests.page.swapTitle")}</h3>
      {swaps?.ok === false ? (
        <Notice tone="error">{swaps.error}</Notice>
      ) : (
        <p role="status" className="text-sm text-muted">
          {say(
            !swaps
              ? "requests.page.loading"
              : swaps.data.length === 0
                ? "requests.page.noSwaps"
                : "requests.page.swapHint",
          )}
        </p>
      )}
      {swaps?.ok && swaps.data.length > 0 && (
        <OptionList
          options={swaps.data}
          button={(other) => (
            <ActButton
              action={{ action: "swap", shift, other, colleagueId: other.colleague?.id }}
              done={done}
              aria-label={say("requests.page.swapLabel", {
                shift: optionFact(other),
                colleague: other.colleague?.name ?? null,
                isNamed: other.colleague !== null,
              })}
            >
              {say("requests.page.swap")}
            </ActButton>
          )}
        />
      )}
    </div>
  );
}
