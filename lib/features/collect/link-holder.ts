/** All that a private link's page is made of, in one statement: a whole class may ask at once. */

import { LINK_ENDED } from "../../auth/link-pass";
import type { Pass } from "../../base/access";
import { Clock } from "../../base/clock";
import { UnknownCallerError } from "../../base/errors";
import type { Statements } from "../../db/direct";
import type { Stored } from "../../db/plan/items";
import { takesAnswers, type Collection } from "../../model/plan/collection";
import type { Job, Labelled, Unlisted } from "../../model/plan/plan";
import { spellOf, type Spell } from "../../model/plan/spells";
import type { Share } from "../../model/result/share";
import type { PlanKind } from "../../wording/words";
import type { OwnPartner } from "../partners/naming";
import type { OwnRound } from "./later-round";

export type Offer = Stored<Pick<Job, "key" | "name" | "description" | "group" | "start" | "end">>;

export type Choice = Offer & Pick<Job, "skills"> & { rank: number | null };

export interface Holder {
  own: { planId: string; workerId: number };
  plan: {
    name: string;
    kind: PlanKind;
    unlisted: Unlisted;
    zone: string | null;
    language: string;
    isPublished: boolean;
    publications: number;
    /** Whether they may take places, or have taken any. */
    hasPlaces: boolean;
  };
  worker: Labelled & { skills: string[] };
  link: { share: Share | null; feedToken: string | null; answeredAt: string | null; language: string | null };
  collection: Collection | null;
  /** Best first. */
  choices: Choice[];
  /** Null until they have named someone. */
  partner: OwnPartner | null;
  timeOff: Spell[];
  /** In a later round, the ids of the jobs that are no longer offered. */
  fullJobs: number[];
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
        'isPublished', "publishedResult" IS NOT NULL, 'publications', "publications", 'language', plan."language",
        'hasPlaces', EXISTS (SELECT FROM "SignUp" WHERE "planId" = link."planId" AND "isFirstCome" AND "isOpen")
          OR EXISTS (SELECT FROM "TakenPlace" WHERE "planId" = link."planId" AND "workerId" = link."workerId")),
      'worker', json_build_object('key', worker."key", 'identity', "identity", 'name', worker."name", 'skills', "skills"),
      'link', json_build_object('share', "share", 'feedToken', "feedToken", 'answeredAt', "answeredAt", 'language', link."language"),
      'collection', (SELECT to_jsonb(own) - 'planId' FROM "Collection" AS own WHERE "planId" = link."planId"),
      'round', "own_round"(link."planId", link."workerId"),
      'choices', ARRAY(
        SELECT json_build_object('id', "id", 'key', "key", 'name', "name", 'description', "description", 'group', "group",
          'start', "start", 'end', "end", 'skills', job."skills", 'rank', "rank")
        FROM "Eligibility" AS list, unnest("jobIds", "ranks") AS pair ("jobId", "listedRank"), nullif("listedRank", 0) AS "rank",
          LATERAL (SELECT * FROM "Job" WHERE "planId" = link."planId" AND "id" = "jobId" LIMIT 1) AS job
        WHERE list."planId" = link."planId" AND "workerId" = link."workerId" ORDER BY "rank", "start", "id"),
      'partner', (
        SELECT json_build_object('typed', own."typed", 'standing', CASE
          WHEN NOT EXISTS (
            SELECT FROM "Partner" AS other JOIN "Worker" AS present ON present."planId" = other."planId" AND present."id" = other."workerId"
            WHERE other."planId" = own."planId" AND other."workerId" = own."partnerId" AND other."partnerId" = own."workerId") THEN 'waiting'
          WHEN EXISTS (
            SELECT FROM "PlanRule" AS pairing WHERE pairing."planId" = own."planId" AND pairing."kind" = 'together'
              AND pairing."workerIds" @> ARRAY[own."workerId", own."partnerId"]) THEN 'together'
          ELSE 'overruled' END)
        FROM "Partner" AS own WHERE own."planId" = link."planId" AND own."workerId" = link."workerId"),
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
  const { round, ...found } = JSON.parse(row.json) as Omit<Holder, "own" | "now" | "fullJobs"> & {
    round: OwnRound | null;
  };
  const { isAsked, fullJobs } = round ?? { isAsked: true, fullJobs: [] };
  const { plan, link, collection } = found;
  const instant = (text: string | null): string | null => text && new Date(text).toISOString();
  let now: string | undefined;
  return {
    ...found,
    own: { planId, workerId },
    link: { ...link, answeredAt: instant(link.answeredAt) },
    collection: collection && {
      ...collection,
      isOpen: collection.isOpen && isAsked,
      deadline: instant(collection.deadline),
    },
    fullJobs,
    // Someone who chooses again starts from those of their choices that are still open.
    choices: takesAnswers(collection) ? found.choices.filter(({ id }) => !fullJobs.includes(id)) : found.choices,
    timeOff: found.timeOff.map(spellOf),
    now: () => (now ??= new Clock(plan.zone).now()),
  };
}
