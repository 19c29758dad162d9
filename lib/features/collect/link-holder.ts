/** All that a private link's page is made of, in one statement: a whole class may ask at once. */

import { LINK_ENDED } from "../../auth/link-pass";
import type { Pass } from "../../base/access";
import { Clock } from "../../base/clock";
import { UnknownCallerError } from "../../base/errors";
import type { Statements } from "../../db/direct";
import type { Stored } from "../../db/plan/items";
import type { Collection } from "../../model/plan/collection";
import type { Job, Labelled, Unlisted } from "../../model/plan/plan";
import { spellOf, type Spell } from "../../model/plan/spells";
import type { Share } from "../../model/result/share";
import type { PlanKind } from "../../wording/words";

export type Offer = Stored<Pick<Job, "key" | "name" | "description" | "group" | "start" | "end">>;

export interface Holder {
  own: { planId: string; workerId: number };
  plan: {
    name: string;
    kind: PlanKind;
    unlisted: Unlisted;
    zone: string | null;
    isPublished: boolean;
    publications: number;
  };
  worker: Labelled & { skills: string[] };
  link: { share: Share | null; feedToken: string | null; answeredAt: string | null };
  collection: Collection | null;
  /** Best first. */
  choices: (Offer & { rank: number | null })[];
  timeOff: Spell[];
  /** The jobs of their share that the plan still has, as they are now. */
  sharedJobs: (Offer & { identity: string })[];
  /** On the plan's clock. What has started is history, which an answer neither shows nor changes. */
  now(): string;
}

export async function holderOf(tx: Statements, { planId, workerId }: Pass): Promise<Holder> {
  const [row] = await tx.$queryRaw<{ json: string }[]>`
    -- link_holder
    SELECT json_build_object(
      'plan', json_build_object('name', plan."name", 'kind', "kind", 'unlisted', "unlisted", 'zone', "zone",
        'isPublished', "publishedResult" IS NOT NULL, 'publications', "publications"),
      'worker', json_build_object('key', worker."key", 'identity', "identity", 'name', worker."name", 'skills', "skills"),
      'link', json_build_object('share', "share", 'feedToken', "feedToken", 'answeredAt', "answeredAt"),
      'collection', (SELECT to_jsonb(own) - 'planId' FROM "Collection" AS own WHERE "planId" = link."planId"),
      'choices', ARRAY(
        SELECT json_build_object('id', "id", 'key', "key", 'name', "name", 'description', "description", 'group', "group",
          'start', "start", 'end', "end", 'rank', "rank")
        FROM "Eligibility" AS list, unnest("jobIds", "ranks") AS pair ("jobId", "listedRank"), nullif("listedRank", 0) AS "rank",
          LATERAL (SELECT * FROM "Job" WHERE "planId" = link."planId" AND "id" = "jobId" LIMIT 1) AS job
        WHERE list."planId" = link."planId" AND "workerId" = link."workerId" ORDER BY "rank", "start", "id"),
      'timeOff', ARRAY(
        SELECT to_json(own) FROM "TimeOff" AS own WHERE "planId" = link."planId" AND "workerId" = link."workerId"
        ORDER BY "end", "start", "first", "last"),
      'sharedJobs', ARRAY(
        SELECT json_build_object('id', "id", 'key', "key", 'identity', given."identity", 'name', "name", 'description', "description",
          'group', "group", 'start', "start", 'end', "end")
        FROM (SELECT coalesce(entry->>'identity', entry->>'key') AS "identity" FROM jsonb_array_elements("share"->'jobs') AS entry) AS given
        JOIN "Job" AS job ON job."planId" = link."planId"
          AND (job."identity" = given."identity" OR (job."identity" IS NULL AND "key" = given."identity")))
    )::text AS "json"
    FROM "Link" AS link JOIN "Worker" AS worker ON worker."planId" = link."planId" AND worker."id" = "workerId"
    JOIN "Plan" AS plan ON plan."id" = link."planId"
    WHERE link."planId" = ${planId}::uuid AND "workerId" = ${workerId} AND "token" IS NOT NULL`;
  if (!row) throw new UnknownCallerError(LINK_ENDED);
  const found = JSON.parse(row.json) as Omit<Holder, "own" | "now">;
  const { plan, link, collection } = found;
  const instant = (text: string | null): string | null => text && new Date(text).toISOString();
  let now: string | undefined;
  return {
    ...found,
    own: { planId, workerId },
    link: { ...link, answeredAt: instant(link.answeredAt) },
    collection: collection && { ...collection, deadline: instant(collection.deadline) },
    timeOff: found.timeOff.map(spellOf),
    now: () => (now ??= new Clock(plan.zone).now()),
  };
}
