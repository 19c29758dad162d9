import { withSemaphore } from "../base/semaphore";

/** Of a server's ten connections, private links leave some to the organisers and to the health route. */
const LINKS_AT_ONCE = 6;
export const LINK_WAIT_MS = 10_000;

/** For a query in the name of a private link. In a rush, those who are saving go before those who are only arriving. */
export const withLinkPermit = <Value>(isSaving: boolean, work: () => Promise<Value>): Promise<Value> =>
  withSemaphore("links", LINKS_AT_ONCE, work, { isUrgent: isSaving, timeoutMs: LINK_WAIT_MS });
