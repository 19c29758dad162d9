CREATE TABLE "Round" (
    "planId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "resultNumber" INTEGER NOT NULL,
    "lastResult" INTEGER NOT NULL,
    "isOn" BOOLEAN NOT NULL,
    "workerIds" INTEGER[],
    "jobIds" INTEGER[],

    CONSTRAINT "Round_pkey" PRIMARY KEY ("planId", "number"),
    CONSTRAINT "Round_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Marking" (
    "planId" UUID NOT NULL,
    "sourceId" UUID NOT NULL,
    "resultNumber" INTEGER NOT NULL,
    "lastResult" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,
    "places" INTEGER NOT NULL,
    "markers" TEXT[],

    CONSTRAINT "Marking_pkey" PRIMARY KEY ("planId"),
    CONSTRAINT "Marking_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Marking_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Marking_sourceId_key" ON "Marking"("sourceId");

-- During a later round, a pin is a place that is held. Whoever has one is not asked.
CREATE VIEW "HeldPlace" AS
    SELECT "planId", "workerId", "jobId" FROM "Override"
    WHERE "rule" = 'pin' AND "planId" IN (SELECT "planId" FROM "Round" WHERE "isOn");

-- The places that each job has left beside the held ones, within its group's limit.
CREATE FUNCTION "places_left"(plan_id UUID) RETURNS TABLE ("jobId" INTEGER, "places" INTEGER) LANGUAGE sql STABLE AS $$
    SELECT job."id", greatest(0, least(
        job."capacity" + coalesce(job."extra", 0) - coalesce(held."load", 0),
        team."capacity" - sum(coalesce(held."load", 0)) OVER (PARTITION BY job."group")))::int
    FROM "Job" AS job
    LEFT JOIN (SELECT "jobId", count(*) AS "load" FROM "HeldPlace" WHERE "planId" = plan_id GROUP BY 1) AS held ON held."jobId" = job."id"
    LEFT JOIN "Group" AS team ON team."planId" = plan_id AND team."key" = job."group"
    WHERE job."planId" = plan_id
$$;

-- What a later round means for one worker: whether they are asked, and the jobs that are full. Null with no such round.
CREATE FUNCTION "own_round"(plan_id UUID, worker_id INTEGER) RETURNS JSON LANGUAGE plpgsql STABLE AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM "Round" WHERE "planId" = plan_id AND "isOn") THEN
        RETURN NULL;
    ELSIF EXISTS (SELECT FROM "HeldPlace" WHERE "planId" = plan_id AND "workerId" = worker_id) THEN
        RETURN json_build_object('isAsked', false, 'fullJobs', '[]'::json);
    END IF;
    RETURN json_build_object('isAsked', true, 'fullJobs', ARRAY(SELECT "jobId" FROM "places_left"(plan_id) WHERE "places" = 0));
END
$$;
