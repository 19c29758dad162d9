import type { ReactNode } from "react";
import type { SharedJob } from "@/lib/model/result/share";

interface Props {
  token: string;
  /** Called once a request has changed their shifts, so that the page loads them anew. */
  onChange: () => void;
}

/** Holds what the parts below share. */
export function RequestsProvider({ children }: Props & { children: ReactNode }): ReactNode {
  return children;
}

/** What they can ask about one of their shifts to come, and any request that is open on it. */
export function ShiftActions(_: { shift: SharedJob }): ReactNode {
  return null;
}

/** What waits for their answer, such as a colleague's swap. It stands near the top of the page. */
export function WaitingForMe(): ReactNode {
  return null;
}

/** Open shifts, leave, standing availability, sickness, and their requests so far. */
export function OwnRequests(): ReactNode {
  return null;
}
