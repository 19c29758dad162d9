import { useCallback, useEffect, useRef, useState } from "react";
import type { OwnPage } from "@/lib/features/collect/answers";
import type { OwnRota } from "@/lib/features/own-rota/own-rota";
import { ask, type OwnReply } from "./link-requests";
import { renewing } from "./private-page";

interface Shown {
  page: OwnPage;
  rota: OwnRota | null;
  /** The latest try to renew it failed. */
  isStale?: boolean;
}

interface Loaded {
  reply?: OwnReply<Shown>;
  /** Loads what is published anew. Their answer is left alone unless `isWhole`, since it may be half written. */
  renew: (isWhole?: boolean) => Promise<void>;
  setPage: (page: OwnPage) => void;
}

async function load(token: string): Promise<OwnReply<Shown>> {
  const reply = await ask<OwnPage>(token, "");
  if (!reply.ok) return reply;
  const page = reply.data;
  const share = page.published?.share;
  // Someone who joined after the publication has no share to tell whether it is of a rota.
  const mayBeRota = page.kind !== "sessions" && (share?.zone || share?.cause === "absent");
  if (!mayBeRota) return { ok: true, data: { page, rota: null } };
  const rota = await ask<OwnRota | null>(token, "/rota");
  if (!rota.ok) return rota;
  const isWithdrawn = share.zone && !rota.data;
  return { ok: true, data: { page: isWithdrawn ? { ...page, published: null } : page, rota: rota.data } };
}

/** A worker's page, which follows what is published for as long as it is open. */
export function useOwnPage(token: string): Loaded {
  const [reply, setReply] = useState<OwnReply<Shown>>();
  const turns = useRef({ asked: 0, shown: 0 });
  const renew = useCallback(
    async (isWhole: boolean = false): Promise<void> => {
      const turn = ++turns.current.asked;
      const latest = await load(token);
      // A slow reply must not bring back what a later one has taken away.
      if (turn < turns.current.shown) return;
      turns.current.shown = turn;
      setReply((now) => {
        if (!now?.ok || latest.status === 401) return latest;
        if (!latest.ok) return { ok: true, data: { ...now.data, isStale: true } };
        const { page, rota } = latest.data;
        const { published, plan, name } = page;
        return { ok: true, data: { rota, page: isWhole ? page : { ...now.data.page, published, plan, name } } };
      });
    },
    [token],
  );
  useEffect(() => void renew(), [renew]);
  const isPublished = Boolean(reply?.ok && reply.data.page.published);
  const isEnded = reply?.status === 401;
  useEffect(() => (isEnded ? undefined : renewing(renew, isPublished)), [renew, isPublished, isEnded]);
  const setPage = (page: OwnPage): void => {
    setReply((now) => (now?.ok ? { ok: true, data: { page, rota: page.published && now.data.rota } } : now));
    if (page.published?.share.zone) void renew();
  };
  return { reply, renew, setPage };
}
