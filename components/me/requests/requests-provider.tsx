import { useCallback, useEffect, useRef, useState, type ReactNode } from "react";
import type { OwnRequestsPage } from "@/lib/features/requests/own-requests";
import { ask } from "../link-requests";
import { renewing } from "../private-page";
import { REQUESTS_EVENT, RequestsContext, type Requests } from "./requests-context";

interface Props {
  token: string;
  /** Called once a request has changed their shifts, so that the page loads them anew. */
  onChange: () => void;
  children: ReactNode;
}

const approvedIn = ({ requests }: OwnRequestsPage): number[] =>
  requests.filter(({ status }) => status === "approved").map(({ id }) => id);

/** Holds what the parts of the page that are about requests share. */
export function RequestsProvider({ token, onChange, children }: Props): ReactNode {
  const [state, setState] = useState<Pick<Requests, "page" | "error" | "round">>({ page: null, error: "", round: 0 });
  const latest = useRef({ onChange, approved: null as number[] | null, asked: 0 });
  useEffect(() => {
    latest.current.onChange = onChange;
  });

  const show = useCallback((page: OwnRequestsPage): void => {
    const [before, approved] = [latest.current.approved, approvedIn(page)];
    latest.current.approved = approved;
    setState(({ round }) => ({ page, error: "", round: round + 1 }));
    if (before && approved.some((id) => !before.includes(id))) latest.current.onChange();
  }, []);
  const renew = useCallback(async (): Promise<void> => {
    const asked = ++latest.current.asked;
    const reply = await ask<OwnRequestsPage>(token, "/requests");
    // A slow reply must not undo a later one.
    if (asked !== latest.current.asked) return;
    if (reply.ok) show(reply.data);
    else setState((now) => ({ ...now, error: reply.error }));
  }, [token, show]);
  useEffect(() => {
    const onEvent = (): void => void renew();
    onEvent();
    addEventListener(REQUESTS_EVENT, onEvent);
    const stop = renewing(renew, true);
    return () => {
      removeEventListener(REQUESTS_EVENT, onEvent);
      stop();
    };
  }, [renew]);

  const act: Requests["act"] = async (action) => {
    const reply = await ask<OwnRequestsPage>(token, "/requests", action);
    if (reply.ok) {
      latest.current.asked++;
      show(reply.data);
    } else if (reply.status === 409 || reply.status === 404) void renew();
    return reply;
  };
  return <RequestsContext value={{ ...state, token, act }}>{children}</RequestsContext>;
}
