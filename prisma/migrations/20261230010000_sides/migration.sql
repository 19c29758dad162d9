-- A restore builds the schema and loads its rows in one transaction, in which Postgres refuses a value that ADD VALUE
-- gave an enum. So each type is made anew.
ALTER TYPE "PlanKind" RENAME TO "OldPlanKind";
ALTER TYPE "Goal" RENAME TO "OldGoal";
CREATE TYPE "PlanKind" AS ENUM ('general', 'students', 'staff', 'sessions', 'markers');
CREATE TYPE "Goal" AS ENUM ('total', 'greedy', 'generous', 'merit', 'mutual', 'stable');
ALTER TABLE "Plan"
    ALTER COLUMN "kind" DROP DEFAULT, ALTER COLUMN "kind" TYPE "PlanKind" USING "kind"::text::"PlanKind", ALTER COLUMN "kind" SET DEFAULT 'general',
    ALTER COLUMN "goal" DROP DEFAULT, ALTER COLUMN "goal" TYPE "Goal" USING "goal"::text::"Goal", ALTER COLUMN "goal" SET DEFAULT 'total';
DROP TYPE "OldPlanKind", "OldGoal";

ALTER TABLE "Plan"
    ADD COLUMN "evenGroups" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "mutualShare" INTEGER NOT NULL DEFAULT 30;
ALTER TABLE "Worker" ADD COLUMN "priority" DOUBLE PRECISION;
ALTER TABLE "Group" ADD COLUMN "minimum" INTEGER, ADD COLUMN "email" TEXT;

CREATE TABLE "Ranking" (
    "planId" UUID NOT NULL,
    "id" SERIAL NOT NULL,
    "workerId" INTEGER NOT NULL,
    "jobId" INTEGER,
    "groupId" INTEGER,
    "rank" INTEGER NOT NULL,

    CONSTRAINT "Ranking_pkey" PRIMARY KEY ("planId", "id"),
    CONSTRAINT "Ranking_by_check" CHECK (("jobId" IS NULL) <> ("groupId" IS NULL)),
    CONSTRAINT "Ranking_planId_workerId_fkey" FOREIGN KEY ("planId", "workerId") REFERENCES "Worker"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Ranking_planId_jobId_fkey" FOREIGN KEY ("planId", "jobId") REFERENCES "Job"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Ranking_planId_groupId_fkey" FOREIGN KEY ("planId", "groupId") REFERENCES "Group"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Ranking_planId_jobId_workerId_key" ON "Ranking"("planId", "jobId", "workerId");
CREATE UNIQUE INDEX "Ranking_planId_groupId_workerId_key" ON "Ranking"("planId", "groupId", "workerId");
CREATE INDEX "Ranking_planId_workerId_idx" ON "Ranking"("planId", "workerId");
