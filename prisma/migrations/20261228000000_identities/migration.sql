-- Identities. Everyone starts with their present key, so lottery tickets and calendar ids stay as they are.
ALTER TABLE "Worker"
    ADD COLUMN "identity" TEXT,
    ADD COLUMN "renamedAt" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "hasLostChoice" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Job"
    ADD COLUMN "identity" TEXT,
    ADD COLUMN "renamedAt" INTEGER NOT NULL DEFAULT 0;
CREATE INDEX "Job_planId_identity_idx" ON "Job"("planId", "identity");

ALTER TABLE "FormerKey" ADD COLUMN "identity" TEXT;
UPDATE "FormerKey" AS former SET "identity" = worker."key" FROM "Worker" AS worker
WHERE worker."planId" = former."planId" AND worker."id" = former."workerId";
UPDATE "Worker" AS worker SET "renamedAt" = "keyedAt"
WHERE EXISTS (SELECT FROM "FormerKey" WHERE "planId" = worker."planId" AND "workerId" = worker."id");
ALTER TABLE "FormerKey"
    ALTER COLUMN "identity" SET NOT NULL,
    DROP CONSTRAINT "FormerKey_planId_workerId_fkey",
    ADD CONSTRAINT "FormerKey_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TYPE "Side" AS ENUM ('workers', 'jobs');

CREATE TABLE "Removed" (
    "planId" UUID NOT NULL,
    "side" "Side" NOT NULL,
    "identity" TEXT NOT NULL,
    "rowId" INTEGER,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "email" TEXT,
    "keyedAt" INTEGER NOT NULL DEFAULT 0,
    "renamedAt" INTEGER NOT NULL DEFAULT 0,
    "link" JSONB,
    "messages" JSONB,

    CONSTRAINT "Removed_pkey" PRIMARY KEY ("planId", "side", "identity"),
    CONSTRAINT "Removed_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- Those who have left the plan, but are in a result that is in use. Without a row, whoever took their key next would
-- get their worked shifts, and an undo would not give them back their published place.
DO $$
DECLARE
    saved record;
BEGIN
    FOR saved IN SELECT result."planId", "number", "planRevision" FROM "Result" AS result JOIN "Plan" AS plan ON plan."id" = result."planId"
        WHERE "number" IN ("lastResult", "finalResult", "publishedResult") AND "planRevision" < "revision" ORDER BY "number" DESC
    LOOP
        BEGIN
            INSERT INTO "Removed" ("planId", "side", "identity", "key", "name")
            SELECT saved."planId", side, member."key", member."key", member."name"
            FROM "Result", unnest(enum_range(NULL::"Side")) AS side, json_to_recordset("report"::json->side::text) AS member ("key" text, "name" text)
            WHERE "planId" = saved."planId" AND "number" = saved."number" AND member."name" IS DISTINCT FROM '(erased)'
                AND NOT EXISTS (SELECT FROM "Job" WHERE side = 'jobs' AND "planId" = saved."planId" AND "key" = member."key")
                AND NOT EXISTS (SELECT FROM "Worker" WHERE side = 'workers' AND "planId" = saved."planId" AND "key" = member."key")
                AND NOT EXISTS (SELECT FROM "FormerKey" WHERE side = 'workers' AND "planId" = saved."planId" AND "key" = member."key"
                    AND "since" <= saved."planRevision" AND saved."planRevision" < "until")
            ON CONFLICT DO NOTHING;
        EXCEPTION WHEN data_exception THEN
            -- A report may hold an escape that is valid JSON but no Postgres text. That must not stop the upgrade.
            NULL;
        END;
    END LOOP;
END $$;

-- Every group that a job names has a row.
ALTER TABLE "Group"
    ADD COLUMN "identity" TEXT,
    ADD COLUMN "renamedAt" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "isListed" BOOLEAN NOT NULL DEFAULT true,
    ADD COLUMN "splitFrom" INTEGER;
INSERT INTO "Group" ("planId", "key", "isListed")
SELECT DISTINCT "planId", "group", false FROM "Job" WHERE "group" IS NOT NULL ON CONFLICT ("planId", "key") DO NOTHING;
CREATE INDEX "Job_planId_group_idx" ON "Job"("planId", "group");
ALTER TABLE "Job" ADD CONSTRAINT "Job_planId_group_fkey" FOREIGN KEY ("planId", "group")
    REFERENCES "Group"("planId", "key") ON DELETE NO ACTION ON UPDATE CASCADE;

-- The past.
CREATE TABLE "StartedShift" (
    "planId" UUID NOT NULL,
    "identity" TEXT NOT NULL,
    "start" TEXT NOT NULL,
    "end" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "people" JSONB NOT NULL,
    "draft" INTEGER,

    CONSTRAINT "StartedShift_pkey" PRIMARY KEY ("planId", "identity", "start"),
    CONSTRAINT "StartedShift_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

ALTER TABLE "LastImport" ADD COLUMN "createdAt" TIMESTAMPTZ(3);

ALTER TABLE "TimeOff"
    ADD COLUMN "first" TEXT NOT NULL DEFAULT '',
    ADD COLUMN "last" TEXT NOT NULL DEFAULT '',
    DROP CONSTRAINT "TimeOff_pkey",
    ADD CONSTRAINT "TimeOff_pkey" PRIMARY KEY ("planId", "workerId", "start", "end", "first", "last");

CREATE FUNCTION "pairs_digest"(uuid) RETURNS numeric LANGUAGE sql STABLE AS $$
    SELECT sum(hashint4extended("jobId", ("workerId"::bigint << 32) + coalesce("rank", 0))) FROM "Eligibility" WHERE "planId" = $1
$$;

-- Equal for skills that differ only in letter case. Beyond ASCII, lower() depends on the server, so all such letters
-- count as alike, but for the two whose lower case holds an ASCII letter.
CREATE FUNCTION "skill_outline"(text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
    SELECT regexp_replace(lower(replace(replace($1, chr(304), 'i' || chr(775)), chr(8490), 'k') COLLATE "C"), '[^ -~]+', '?', 'g')
$$;

-- A hash of all that bears on a plan's assignment, and of nothing else. Sums make the order of rows count for nothing.
-- Results store it, so a later version must give the same for a plan that uses nothing new.
CREATE FUNCTION "plan_digest"(uuid) RETURNS text LANGUAGE sql STABLE AS $$
    WITH asked AS MATERIALIZED (
        SELECT "skill_outline"(skill) AS outline FROM (SELECT DISTINCT unnest("skills") AS skill FROM "Job" WHERE "planId" = $1) AS own
    ), jobs AS (
        SELECT coalesce(bool_or("start" IS NOT NULL), false) AS "isRota",
            sum(hashtextextended(ROW(job."id", job."capacity", greatest("minimum", 1), coalesce(team."identity", team."key"), "start", "end",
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

-- A result keeps its tables. Only those that are still up to date can be given theirs.
ALTER TABLE "Result" ADD COLUMN "digest" TEXT, ADD COLUMN "tables" BYTEA;
ALTER TABLE "Result" DISABLE TRIGGER "Result_immutable";
DO $$
DECLARE
    plan "Plan";
    packed bytea;
    hash text;
BEGIN
    FOR plan IN SELECT * FROM "Plan" AS own WHERE EXISTS (SELECT FROM "Result" WHERE "planId" = own."id" AND "planRevision" = own."revision") LOOP
        WITH workers AS (SELECT *, row_number() OVER (ORDER BY "id") - 1 AS "position" FROM "Worker" WHERE "planId" = plan."id"),
            jobs AS (SELECT *, row_number() OVER (ORDER BY "id") - 1 AS "position" FROM "Job" WHERE "planId" = plan."id")
        SELECT convert_to(translate(json_build_object(
            'workers', (SELECT coalesce(json_agg(json_build_object('key', "key", 'name', "name", 'email', "email", 'maxJobs', "maxJobs",
                'maxWeeklyHours', "maxWeeklyHours", 'targetWeeklyHours', "targetWeeklyHours", 'skills', "skills") ORDER BY "id"), '[]') FROM workers),
            'jobs', (SELECT coalesce(json_agg(json_build_object('key', "key", 'name', "name", 'capacity', "capacity", 'minimum', "minimum",
                'group', "group", 'start', "start", 'end', "end", 'skills', "skills", 'description', "description") ORDER BY "id"), '[]') FROM jobs),
            'groups', (SELECT coalesce(json_agg(json_build_object('key', "key", 'capacity', "capacity") ORDER BY "id"), '[]')
                FROM "Group" WHERE "planId" = plan."id" AND "isListed"),
            'listed', (SELECT json_build_object('worker', coalesce(array_agg(workers."position"), '{}'),
                    'job', coalesce(array_agg(jobs."position"), '{}'), 'rank', coalesce(array_agg(coalesce("rank", 0)), '{}'))
                FROM "Eligibility" AS pair JOIN workers ON workers."id" = "workerId" JOIN jobs ON jobs."id" = "jobId" WHERE pair."planId" = plan."id"),
            'overrides', (SELECT coalesce(json_agg(json_build_object('worker', workers."key", 'job', jobs."key", 'rule', "rule")), '[]')
                FROM "Override" AS pair JOIN workers ON workers."id" = "workerId" JOIN jobs ON jobs."id" = "jobId" WHERE pair."planId" = plan."id"),
            'timeOff', (SELECT coalesce(json_agg(json_build_object('worker', "key", 'start', "start", 'end', "end")), '[]')
                FROM "TimeOff" AS spell JOIN workers ON "id" = "workerId" WHERE spell."planId" = plan."id"),
            'unlisted', plan."unlisted",
            'aims', json_build_object('goal', plan."goal", 'balance', plan."balance", 'seed', plan."seed", 'timeLimit', plan."timeLimit"),
            'shiftRules', json_build_object('zone', plan."zone", 'rest', plan."rest", 'perDay', plan."perDay")
        )::text, chr(10), ' '), 'UTF8'), "plan_digest"(plan."id") INTO packed, hash;
        UPDATE "Result" SET "tables" = packed, "digest" = hash WHERE "planId" = plan."id" AND "planRevision" = plan."revision";
    END LOOP;
END $$;
ALTER TABLE "Result" ENABLE TRIGGER "Result_immutable";
