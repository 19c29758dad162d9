-- It gives what it gave before. Groups have a "minimum" too now, so the job's must be named as such.
CREATE OR REPLACE FUNCTION "tables_digest"(uuid) RETURNS text LANGUAGE sql STABLE AS $$
    WITH asked AS MATERIALIZED (
        SELECT "skill_outline"(skill) AS outline FROM (SELECT DISTINCT unnest("skills") AS skill FROM "Job" WHERE "planId" = $1) AS own
    ), jobs AS (
        SELECT coalesce(bool_or("start" IS NOT NULL), false) AS "isRota",
            sum(hashtextextended(ROW(job."id", job."capacity", greatest(job."minimum", 1), coalesce(team."identity", team."key"), "start", "end",
                CASE WHEN "skills" <> '{}' THEN (SELECT sum(hashtextextended(skill, 0)) FROM unnest("skills") AS skill) END)::text, 0)) AS "hash"
        FROM "Job" AS job LEFT JOIN "Group" AS team ON team."planId" = job."planId" AND team."key" = job."group"
        WHERE job."planId" = $1
    )
    SELECT md5(ROW(
        "unlisted", "goal", "balance", "seed"::bigint, jobs."hash",
        CASE WHEN "isRota" THEN ROW("zone", round("rest" * 3600), "perDay")::text END,
        (SELECT sum(hashtextextended(ROW("id", coalesce("maxJobs", CASE WHEN NOT "isRota" THEN 1 END),
            CASE WHEN "skills" <> '{}' THEN
                (SELECT sum(hashtextextended(skill, 0)) FROM unnest("skills") AS skill WHERE "skill_outline"(skill) IN (SELECT outline FROM asked)) END,
            CASE WHEN "isRota" THEN round("maxWeeklyHours" * 3600) END, CASE WHEN "isRota" THEN round("targetWeeklyHours" * 3600) END)::text, 0))
         FROM "Worker" WHERE "planId" = $1),
        (SELECT sum(hashtextextended(coalesce("identity", "key"), "capacity")) FROM "Group" WHERE "planId" = $1),
        "pairs_digest"($1),
        (SELECT sum(hashtextextended(ROW("workerId", "jobId", "rule")::text, 0)) FROM "Override" WHERE "planId" = $1),
        (SELECT sum(hashtextextended(ROW("workerId", "start", "end", "first", "last")::text, 0)) FROM "TimeOff" WHERE "planId" = $1 AND "isRota")
    )::text)
    FROM "Plan", jobs WHERE "id" = $1
$$;

-- All that priorities, rankings and groups' loads add to a plan. Empty for one that uses none of them.
CREATE FUNCTION "sides_digest"(uuid) RETURNS text LANGUAGE sql STABLE AS $$
    WITH least_loads AS (
        SELECT sum(hashtextextended(coalesce("identity", "key"), "minimum")) AS "hash" FROM "Group" WHERE "planId" = $1 AND "minimum" > 0
    )
    SELECT concat(
        'P' || (SELECT sum(hashtextextended("priority"::text, "id")) FROM "Worker" WHERE "planId" = $1 AND "priority" IS NOT NULL),
        -- A group that an undo brings back has a new id, so it goes by its identity.
        'R' || (SELECT sum(hashtextextended(ROW("jobId", coalesce(team."identity", team."key"), list."hash")::text, 0)) FROM (
                SELECT "jobId", "groupId", sum(hashint4extended("workerId", "rank")) AS "hash" FROM "Ranking" WHERE "planId" = $1 GROUP BY "jobId", "groupId"
            ) AS list LEFT JOIN "Group" AS team ON team."planId" = $1 AND team."id" = list."groupId"),
        'L' || least_loads."hash" || 'M' || "moveWeight",
        CASE WHEN "evenGroups" THEN 'E' END,
        CASE WHEN "goal"::text = 'mutual' THEN 'S' || "mutualShare" END
    ) FROM "Plan", least_loads WHERE "id" = $1
$$;

-- Results store it, so a later version must give the same for a plan that uses nothing new.
CREATE OR REPLACE FUNCTION "plan_digest"(uuid) RETURNS text LANGUAGE sql STABLE AS $$
    WITH own AS MATERIALIZED (SELECT "tables_digest"($1) AS "tables", concat("rules_digest"($1), "sides_digest"($1)) AS "more")
    SELECT CASE WHEN "more" = '' THEN "tables" ELSE md5("tables" || "more") END FROM own
$$;
