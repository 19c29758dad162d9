ALTER TABLE "Plan" ADD COLUMN "moveWeight" DOUBLE PRECISION NOT NULL DEFAULT 20;
ALTER TABLE "Worker" ADD COLUMN "hourlyCost" DOUBLE PRECISION;
ALTER TABLE "Job"
    ADD COLUMN "types" TEXT[] DEFAULT ARRAY[]::TEXT[],
    ADD COLUMN "breakMinutes" INTEGER,
    ADD COLUMN "weight" DOUBLE PRECISION,
    ADD COLUMN "extra" INTEGER;
ALTER TABLE "StartedShift"
    ADD COLUMN "types" TEXT[] DEFAULT ARRAY[]::TEXT[],
    ADD COLUMN "breakMinutes" INTEGER;

CREATE TYPE "WishKind" AS ENUM ('want', 'avoid');

CREATE TABLE "Wish" (
    "planId" UUID NOT NULL,
    "id" SERIAL NOT NULL,
    "position" INTEGER NOT NULL,
    "workerId" INTEGER NOT NULL,
    "jobId" INTEGER,
    "type" TEXT,
    "wish" "WishKind" NOT NULL,
    "weight" DOUBLE PRECISION,

    CONSTRAINT "Wish_pkey" PRIMARY KEY ("planId", "id"),
    CONSTRAINT "Wish_job_check" CHECK (("jobId" IS NULL) <> ("type" IS NULL)),
    CONSTRAINT "Wish_planId_workerId_fkey" FOREIGN KEY ("planId", "workerId") REFERENCES "Worker"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Wish_planId_jobId_fkey" FOREIGN KEY ("planId", "jobId") REFERENCES "Job"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Wish_planId_workerId_idx" ON "Wish"("planId", "workerId");
CREATE INDEX "Wish_planId_jobId_idx" ON "Wish"("planId", "jobId");

CREATE TABLE "PastShift" (
    "planId" UUID NOT NULL,
    "id" SERIAL NOT NULL,
    "position" INTEGER NOT NULL,
    "workerId" INTEGER NOT NULL,
    "start" TEXT NOT NULL,
    "end" TEXT NOT NULL,
    "types" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "breakMinutes" INTEGER,

    CONSTRAINT "PastShift_pkey" PRIMARY KEY ("planId", "id"),
    CONSTRAINT "PastShift_planId_workerId_fkey" FOREIGN KEY ("planId", "workerId") REFERENCES "Worker"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "PastShift_planId_workerId_idx" ON "PastShift"("planId", "workerId");

CREATE TABLE "PlanRule" (
    "planId" UUID NOT NULL,
    "id" SERIAL NOT NULL,
    "position" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "workerIds" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
    "skills" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "types" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "days" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "per" TEXT,
    "least" DOUBLE PRECISION,
    "most" DOUBLE PRECISION,
    "then" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "weight" DOUBLE PRECISION,

    CONSTRAINT "PlanRule_pkey" PRIMARY KEY ("planId", "id"),
    CONSTRAINT "PlanRule_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- Takes deleted workers out of the rules. One that named only them goes, since with no names it would hold for everyone.
CREATE FUNCTION "unname_deleted_workers"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    gone record;
BEGIN
    FOR gone IN SELECT "planId", array_agg("id") AS ids FROM deleted GROUP BY "planId" LOOP
        EXECUTE 'DELETE FROM "PlanRule" WHERE "planId" = $1 AND "workerIds" <> ''{}''
                AND NOT EXISTS (SELECT FROM unnest("workerIds") AS own (id) WHERE own.id <> ALL ($2))'
            USING gone."planId", gone.ids;
        EXECUTE 'UPDATE "PlanRule" SET "workerIds" = ARRAY(SELECT own.id FROM unnest("workerIds") AS own (id) WHERE own.id <> ALL ($2))
            WHERE "planId" = $1 AND EXISTS (SELECT FROM unnest("workerIds") AS own (id) WHERE own.id = ANY ($2))'
            USING gone."planId", gone.ids;
    END LOOP;
    RETURN NULL;
END
$$;
CREATE TRIGGER "Worker_deleted" AFTER DELETE ON "Worker" REFERENCING OLD TABLE AS deleted
    FOR EACH STATEMENT EXECUTE FUNCTION "unname_deleted_workers"();

ALTER FUNCTION "plan_digest"(uuid) RENAME TO "tables_digest";

-- All that rules, wishes, history and their columns add to a plan. Empty for one that uses none of them.
CREATE FUNCTION "rules_digest"(uuid) RETURNS text LANGUAGE sql STABLE AS $$
    WITH asked AS MATERIALIZED (
        SELECT "skill_outline"(btrim(skill)) AS outline FROM (
            SELECT unnest("skills" || "then") AS skill FROM "PlanRule" WHERE "planId" = $1
            UNION SELECT unnest(string_to_array(either, '|')) FROM "Job", unnest("skills") AS either WHERE "planId" = $1 AND strpos(either, '|') > 0
        ) AS own
    ), parts AS (
        SELECT
            (SELECT sum(hashtextextended(ROW("kind", ARRAY(SELECT unnest("workerIds") ORDER BY 1), "skills", "types", "days", "per", "least", "most", "then", "weight")::text, 0))
             FROM "PlanRule" WHERE "planId" = $1) AS "rules",
            (SELECT sum(hashtextextended(ROW("workerId", "jobId", "type", "wish", coalesce("weight", 1))::text, 0)) FROM "Wish" WHERE "planId" = $1) AS "wishes",
            (SELECT sum(hashtextextended(ROW("id", "weight", "extra")::text, 0)) FROM "Job"
             WHERE "planId" = $1 AND ("weight" IS NOT NULL OR "extra" > 0)) AS "places"
    )
    SELECT concat(
        'r' || "rules", 'w' || "wishes", 'p' || "places",
        'm' || (SELECT "moveWeight" FROM "Plan" WHERE "id" = $1 AND coalesce("rules", "wishes", "places") IS NOT NULL),
        't' || (SELECT sum(hashtextextended(ROW("id", "types")::text, 0)) FROM "Job"
            WHERE "planId" = $1 AND "types" <> '{}' AND coalesce("rules", "wishes") IS NOT NULL),
        'b' || (SELECT sum(hashint4extended("id", "breakMinutes")) FROM "Job" WHERE "planId" = $1 AND "breakMinutes" > 0 AND "start" IS NOT NULL),
        'h' || (SELECT sum(hashtextextended(ROW("workerId", "start", "end", "types", coalesce("breakMinutes", 0))::text, 0)) FROM "PastShift" WHERE "planId" = $1),
        'c' || (SELECT sum(hashtextextended(ROW("id", "hourlyCost")::text, 0)) FROM "Worker" WHERE "planId" = $1 AND "hourlyCost" IS NOT NULL),
        's' || (SELECT sum(hashtextextended(skill, "id")) FROM "Worker", unnest("skills") AS skill
            WHERE "planId" = $1 AND EXISTS (SELECT FROM asked)
                AND ('*' IN (SELECT outline FROM asked) OR "skill_outline"(skill) IN (SELECT outline FROM asked)))
    ) FROM parts
$$;

-- Results store it, so a later version must give the same for a plan that uses nothing new.
CREATE FUNCTION "plan_digest"(uuid) RETURNS text LANGUAGE sql STABLE AS $$
    WITH own AS MATERIALIZED (SELECT "tables_digest"($1) AS "tables", "rules_digest"($1) AS "rules")
    SELECT CASE WHEN "rules" = '' THEN "tables" ELSE md5("tables" || "rules") END FROM own
$$;
