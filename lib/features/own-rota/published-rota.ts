/** What a private link holds of a published rota. */
import { LINK_ENDED } from "../../auth/link-pass";
import type { Pass } from "../../base/access";
import { ConflictError, UnknownCallerError } from "../../base/errors";
import type { Statements } from "../../db/direct";
import type { Share } from "../../model/result/share";
import { fact } from "../../wording/fact";

export interface PublishedRota {
  share: Share & { zone: string };
  /** The share that they last confirmed, if another has been published since. */
  seen: Share | null;
  skills: string[];
  /** The plan's as it is now, in which its present shifts are given. */
  planZone: string | null;
}

/** Null unless a rota is published. Someone who has joined since has a share with no shifts. */
export async function readPublishedRota(tx: Statements, { planId, workerId }: Pass): Promise<PublishedRota | null> {
  const [row] = await tx.$queryRaw<(Omit<PublishedRota, "share"> & { share: Share | null; zone: string | null })[]>`
    -- published_rota
    SELECT "share", "seen", "skills", plan."zone" AS "planZone",
      CASE WHEN "publishedResult" IS NOT NULL AND "kind" <> 'sessions' THEN (
        SELECT coalesce(link."share", other."share") ->> 'zone' FROM "Link" AS other
        WHERE other."planId" = link."planId" AND other."share" IS NOT NULL LIMIT 1) END AS "zone"
    FROM "Link" AS link JOIN "Worker" AS worker ON worker."planId" = link."planId" AND worker."id" = "workerId"
    JOIN "Plan" AS plan ON plan."id" = link."planId"
    WHERE link."planId" = ${planId}::uuid AND "workerId" = ${workerId} AND "token" IS NOT NULL`;
  if (!row) throw new UnknownCallerError(LINK_ENDED);
  const { share, zone, ...rest } = row;
  return zone === null ? null : { ...rest, share: { jobs: [], ...share, zone } };
}

export async function requirePublishedRota(tx: Statements, pass: Pass): Promise<PublishedRota> {
  const rota = await readPublishedRota(tx, pass);
  if (!rota) throw new ConflictError(fact("phone.notPublished"));
  return rota;
}
