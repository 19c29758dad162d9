import type { ReactNode } from "react";
import type { OwnRota } from "@/lib/features/own-rota/own-rota";
import { OwnRequests, RequestsProvider, WaitingForMe } from "../requests/own-requests";
import { NextShift } from "./next-shift";
import { OwnChange } from "./own-change";
import { OwnWeeks } from "./own-weeks";
import { OwnWishes } from "./own-wishes";

interface Props {
  token: string;
  rota: OwnRota;
  /** By the shift's key. */
  descriptions: Record<string, string>;
  renew: (isWhole?: boolean) => Promise<void>;
}

/** A worker's part of a published rota. */
export function RotaPage({ token, rota, descriptions, renew }: Props): ReactNode {
  return (
    <RequestsProvider token={token} onChange={() => void renew(true)}>
      <NextShift next={rota.next} />
      <WaitingForMe />
      <OwnChange token={token} change={rota.change} renew={renew} />
      <OwnWeeks rota={rota} descriptions={new Map(Object.entries(descriptions))} />
      <OwnRequests />
      <OwnWishes token={token} />
    </RequestsProvider>
  );
}
