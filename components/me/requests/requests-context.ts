import { createContext, use } from "react";
import type { OwnRequestsPage } from "@/lib/features/requests/own-requests";
import type { OwnActionInput } from "@/lib/model/plan/request-forms";
import type { Reply } from "@/lib/web/reply";

export interface Requests {
  token: string;
  /** Null until it has loaded. */
  page: OwnRequestsPage | null;
  /** Why it did not load. */
  error: string;
  /** Rises whenever what they may claim could have changed. */
  round: number;
  act: (action: OwnActionInput) => Promise<Reply<unknown>>;
}

export const RequestsContext = createContext<Requests | null>(null);

export function useRequests(): Requests {
  const requests = use(RequestsContext);
  if (!requests) throw new Error("This must stand inside a RequestsProvider.");
  return requests;
}

export const REQUESTS_EVENT = "allot-requests";

/** For a part of the page outside the provider, once it has made a request. */
export const announceRequests = (): void => void dispatchEvent(new Event(REQUESTS_EVENT));
