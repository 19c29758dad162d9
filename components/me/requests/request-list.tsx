import type { ReactNode } from "react";
import type { OwnRequest } from "@/lib/features/requests/own-requests";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { RequestState } from "../../requests/request-state";
import { DialogButton } from "../../ui/dialog-button";
import { ActButton } from "./act-button";
import { say } from "./requests-context";

export function RequestList({ requests }: { requests: OwnRequest[] }): ReactNode {
  return (
    <ul className="card divide-y">
      {requests.map(({ id, status, text, state, reason, mayWithdraw }) => (
        <li key={id} className="space-y-1 px-4 py-3">
          <p>{word(text)}</p>
          <div className="flex flex-wrap items-center justify-between gap-x-3 text-sm">
            <RequestState status={status} state={state} />
            {mayWithdraw && status !== "approved" && (
              <ActButton variant="quiet" action={{ action: "withdraw", id }}>
                {say("withdraw")}
              </ActButton>
            )}
            {mayWithdraw && status === "approved" && (
              <DialogButton
                variant="quiet"
                className="min-h-11"
                title={say("giveBack")}
                lead={say("giveBackLead")}
                render={(close) => (
                  <ActButton variant="primary" className="w-full" action={{ action: "withdraw", id }} done={close}>
                    {say("giveBack")}
                  </ActButton>
                )}
              >
                {say("giveBack")}
              </DialogButton>
            )}
          </div>
          {reason && <p className="text-sm text-muted">{word(fact("requests.reason", { reason }))}</p>}
        </li>
      ))}
    </ul>
  );
}
