/** The jobs that a private link's holder may choose from. */
import { appendTo } from "../../base/lists";
import { offsetOf, positionOf, type Page, type PageRequest } from "../../base/paging";
import { intList } from "../../db/bulk";
import { fragments } from "../../db/client";
import type { Statements } from "../../db/direct";
import type { Prisma } from "../../db/generated/client";
import { likePattern, startDates } from "../../db/plan/items";
import { skillsHeldBy } from "../../model/plan/skills";
import { localeOf, type Language } from "../../wording/languages";
import type { Holder, Offer } from "./link-holder";
import { openWorkshops, pageOfWorkshops, readWorkshops } from "./workshop-offers";

export const OFFERS_A_PAGE = 30;

/** `language` is the one in which their page words its days. */
export type OfferRequest = PageRequest & { language?: Language };

/** A forbidden job is offered like any other, since a forbid is the organiser's own business. */
export async function pageOfOffers(
  tx: Statements,
  holder: Holder,
  { search, page, language = "en" }: OfferRequest,
): Promise<Page<Offer>> {
  if (holder.plan.kind === "sessions") {
    const open = openWorkshops(await readWorkshops(tx, holder.own.planId), holder);
    return pageOfWorkshops(open, { search, page }, OFFERS_A_PAGE);
  }
  const matching = await conditionFor(tx, holder.own.planId, search, language);
  const wanted = offsetOf(positionOf(page, Number.MAX_SAFE_INTEGER, OFFERS_A_PAGE));
  // Most plans ask for no skills, and most pages exist, so one reading is usually all.
  let found = await readOffers(tx, holder, matching, [], wanted);
  const isHeld = skillsHeldBy([holder.worker]);
  const lacking = [...new Set(found.asked.flat())].filter((skill) => !isHeld(skill));
  if (lacking.length > 0) found = await readOffers(tx, holder, matching, lacking, wanted);
  const position = positionOf(page, found.total, OFFERS_A_PAGE);
  if (offsetOf(position) !== wanted) found = await readOffers(tx, holder, matching, lacking, offsetOf(position));
  return { ...position, items: found.items };
}

/** `asked` has each list of skills that one of the jobs found needs. */
async function readOffers(
  tx: Statements,
  { own: { planId }, now, fullJobs }: Holder,
  matching: Prisma.Sql | null,
  lacking: string[],
  offset: number,
): Promise<{ total: number; asked: string[][]; items: Offer[] }> {
  const { raw } = fragments();
  // Without times, the primary key gives the order, and nothing need be sorted.
  const [{ json }] = await tx.$queryRaw<{ json: string }[]>`
    ${raw(matching ? "" : "-- offers")}
    WITH offered AS NOT MATERIALIZED (
      SELECT "id", "start", "skills" FROM "Job"
      WHERE "planId" = ${planId}::uuid AND "capacity" > 0 AND ("start" IS NULL OR "start" > ${now()})
        AND "id" <> ALL (${intList(fullJobs)}::text::int[])
        AND (${lacking.length === 0} OR NOT "skills" && ${lacking}::text[]) AND ${matching ?? raw("true")})
    SELECT json_build_object(
      'total', "total",
      'asked', "asked",
      'items', ARRAY(
        SELECT to_json(offer)
        FROM (
          (SELECT "id" FROM offered WHERE "hasTimes" ORDER BY "start", "id" OFFSET ${offset} LIMIT ${OFFERS_A_PAGE})
          UNION ALL
          (SELECT "id" FROM offered WHERE NOT "hasTimes" ORDER BY "id" OFFSET ${offset} LIMIT ${OFFERS_A_PAGE})) AS page,
        LATERAL (SELECT "id", "key", "name", "description", "group", "start", "end" FROM "Job"
          WHERE "planId" = ${planId}::uuid AND "id" = page."id") AS offer
        ORDER BY offer."start", offer."id")
    )::text AS "json"
    FROM (
      SELECT count(*) AS "total", count("start") > 0 AS "hasTimes",
        coalesce(jsonb_agg(DISTINCT to_jsonb("skills")) FILTER (WHERE cardinality("skills") > 0), '[]') AS "asked"
      FROM offered) AS tally`;
  return JSON.parse(json) as Awaited<ReturnType<typeof readOffers>>;
}

/** Gives the words of a date, both in full and as a page shortens them. */
function dateWordsIn(language: Language): (date: string) => string[] {
  const formats = (["long", "short"] as const).map(
    (length) =>
      new Intl.DateTimeFormat(localeOf(language), {
        weekday: length,
        day: "numeric",
        month: length,
        year: "numeric",
        timeZone: "UTC",
      }),
  );
  return (date) =>
    formats.flatMap((format) =>
      format
        .format(new Date(date))
        .toLowerCase()
        .split(/[^\p{L}\d]+/u),
    );
}

function isAmong(parts: string[], typed: string): boolean {
  const word = typed.replace(/(?<=.)\.$/, "");
  return parts.some((part) => part === word || (/^\D.{2}/.test(word) && part.startsWith(word)));
}

/** That a job holds every word of `search`, in its text or in its date as a screen words it: Tue 2 Mar. */
async function conditionFor(
  tx: Statements,
  planId: string,
  search: string,
  language: Language,
): Promise<Prisma.Sql | null> {
  const words = search.toLowerCase().split(/[ ,]+/).filter(Boolean);
  if (words.length === 0) return null;
  const { sql } = fragments();
  const inText = (some: string[]): Prisma.Sql => sql`
    concat_ws(' ', "key", "name", "group", "description", "start") ILIKE ALL (${some.map((word) => `%${likePattern(word)}%`)}::text[])`;
  // Days that leave the same words to be found in the text are asked for together.
  const days = new Map<string, string[]>();
  const wordsOf = dateWordsIn(language);
  for (const { date } of await startDates(tx, planId)) {
    const parts = wordsOf(date);
    const others = words.filter((word) => !isAmong(parts, word));
    // A bare number is in the text of nearly any time, so beside a day's name it must be that day's.
    if (others.length < words.length && !others.some((word) => /^\d{1,2}\.?$/.test(word)))
      appendTo(days, others.join(" "), date);
  }
  return [...days].reduce(
    (either, [others, dates]) =>
      sql`(${either} OR left("start", 10) = ANY (${dates}::text[]) AND ${inText(others.split(" "))})`,
    inText(words),
  );
}
