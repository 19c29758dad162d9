import type { ReactNode } from "react";
import type { OwnRequest } from "@/lib/features/requests/own-requests";
import { RequestState } from "../../requests/request-state";
import { DialogButton } from "../../ui/dialog-button";
import { useWording } from "../../ui/use-wording";
import { ActButton } from "./act-button";

export function RequestList({ requests }: { requests: OwnRequest[] }): ReactNode {
  const { say, word } = useWording();
  return (
    <ul className="card divide-y">
      {requests.map(({ id, status, text, state, reason, mayWithdraw }) => (
        <li key={id} className="space-y-1 px-4 py-3">
          <p>{word(text)}</p>
          <div className="flex flex-wrap items-center justify-between gap-x-3 text-sm">
            <RequestState status={status} state={state} />
            {mayWithdraw && status !== "approved" && (
              <ActButton variant="quiet" action={{ action: "withdraw", id }}>
                {say("requests.page.withdraw")}
              </ActButton>
            )}
            {mayWithdraw && status === "approved" && (
              <DialogButton
                variant="quiet"
                className="min-h-11"
                title={say("requests.page.giveBack")}
                lead={say("requests.page.giveBackLead")}
                render={(close) => (
                  <ActButton variant="primary" className="w-full" action={{ action: "withdraw", id }} done={close}>
                    {say("requests.page.giveBack")}
                  </ActButton>
                )}
              >
                {say("requests.page.giveBack")}
              </DialogButton>
            )}
          </div>
          {reason && <p className="text-sm text-muted">{say("requests.reason", { reason })}</p>}
        </li>
      ))}
    </ul>
  );
}
