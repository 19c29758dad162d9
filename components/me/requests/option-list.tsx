import { useEffect, useState, type ReactNode } from "react";
import { spanFact } from "@/lib/base/calendar";
import type { ShiftOption } from "@/lib/features/requests/own-options";
import { shiftFact, titleFact } from "@/lib/model/plan/shift-words";
import type { Fact } from "@/lib/wording/fact";
import { Button } from "../../ui/button";
import { useWording } from "../../ui/use-wording";
import { ask, type OwnReply } from "../link-requests";
import { useRequests } from "./requests-context";

const AT_FIRST = 5;
const AT_A_TIME = 20;

export const optionFact = ({ title, start, end }: ShiftOption): Fact =>
  shiftFact({ key: title, name: null, start, end });

/** Asks anew whenever `round` changes, and not while it is 0. */
export function useOptions(query: string, round: number): OwnReply<ShiftOption[]> | undefined {
  const { token } = useRequests();
  const [reply, setReply] = useState<OwnReply<ShiftOption[]>>();
  useEffect(() => {
    let isLatest = true;
    if (round > 0) void ask<ShiftOption[]>(token, `/shifts${query}`).then((found) => isLatest && setReply(found));
    return () => void (isLatest = false);
  }, [token, query, round]);
  return reply;
}

interface Props {
  options: ShiftOption[];
  button: (option: ShiftOption) => ReactNode;
}

export function OptionList({ options, button }: Props): ReactNode {
  const { say, word } = useWording();
  const [shown, setShown] = useState(AT_FIRST);
  return (
    <div className="space-y-2">
      <ul className="card divide-y">
        {options.slice(0, shown).map((option) => {
          const { identity, colleague } = option;
          const title = word(titleFact({ key: option.title, name: null }));
          return (
            <li key={`${identity} ${colleague?.id}`} className="flex items-center gap-3 py-2 pr-2 pl-4">
              <div className="min-w-0 grow">
                <p className="font-semibold">{word(spanFact(option))}</p>
                <p className="text-sm text-muted">
                  {colleague ? say("requests.page.optionWith", { title, colleague: colleague.name }) : title}
                </p>
              </div>
              {button(option)}
            </li>
          );
        })}
      </ul>
      {options.length > shown && (
        <Button variant="quiet" className="min-h-11 w-full" onClick={() => setShown(shown + AT_A_TIME)}>
          {say("requests.page.more")}
        </Button>
      )}
    </div>
  );
}
