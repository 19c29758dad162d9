import type { ReactNode } from "react";
import type { Delivery } from "@/lib/db/deliveries";
import { LocalTime } from "../ui/local-time";

const KINDS: Record<Delivery["kind"], string> = {
  invitation: "Link",
  reminder: "Reminder",
  result: "Result",
  change: "Change",
  decision: "Decision",
  team: "Invitation",
  reset: "Password reset",
};

const STATES: Record<Delivery["status"], string> = {
  waiting: "waiting to be sent",
  sent: "sent",
  failed: "could not be sent",
  cancelled: "not sent",
};

export function DeliveryStatus({ delivery }: { delivery: Delivery }): ReactNode {
  const { kind, status, attempts, problem, updatedAt } = delivery;
  const isRetried = status === "waiting" && attempts > 0;
  return (
    <p className={status === "failed" ? "text-danger" : isRetried ? "text-warn" : "text-muted"}>
      {KINDS[kind]} {isRetried ? `will be tried again, as try ${attempts} failed` : STATES[status]}
      {status === "sent" && (
        <>
          {" "}
          <LocalTime time={updatedAt} />
        </>
      )}
      {problem && `: ${problem}`}
    </p>
  );
}
