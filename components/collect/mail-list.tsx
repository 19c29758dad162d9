import type { ReactNode } from "react";
import type { Mailbox } from "@/lib/features/mail/messages";
import { formatNumber } from "@/lib/wording/words";
import { EmptyState } from "../ui/empty-state";
import { Name } from "../ui/name";
import { Paged } from "../ui/paged";
import { DeliveryStatus } from "./delivery-status";

export function MailList({ mail }: { mail: Mailbox }): ReactNode {
  if (mail.total === 0)
    return (
      <EmptyState
        title="No mail yet"
        lead="Every invitation, reminder and result is listed here, with what became of it."
      />
    );
  const counts = Object.entries(mail.counts).map(([status, amount]) => `${formatNumber(amount)} ${status}`);
  return (
    <Paged position={mail} noun="messages">
      <p className="text-muted">{counts.sort().join(", ")}. “Sent” means that the mail server took it.</p>
      <ul aria-label="Mail" className="card divide-y">
        {mail.items.map(({ worker, ...delivery }) => (
          <li key={delivery.id} className="grid gap-x-4 px-4 py-2.5 *:min-w-0 sm:grid-cols-3">
            <p className="font-medium">{worker && <Name of={worker} />}</p>
            <p>{delivery.recipient}</p>
            <DeliveryStatus delivery={delivery} />
          </li>
        ))}
      </ul>
    </Paged>
  );
}
