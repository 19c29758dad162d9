CREATE TYPE "Goal" AS ENUM ('total', 'greedy', 'generous');
CREATE TYPE "Rule" AS ENUM ('pin', 'forbid');

ALTER TABLE "Plan"
    ADD COLUMN "goal" "Goal" NOT NULL DEFAULT 'total',
    ADD COLUMN "balance" BOOLEAN NOT NULL DEFAULT true,
    ADD COLUMN "seed" DOUBLE PRECISION NOT NULL DEFAULT 1,
    ADD COLUMN "timeLimit" DOUBLE PRECISION NOT NULL DEFAULT 30,
    ADD COLUMN "finalResult" INTEGER,
    ADD CONSTRAINT "Plan_aims_check" CHECK ("seed" BETWEEN 0 AND 4294967295 AND "seed" = floor("seed") AND "timeLimit" >= 0),
    ADD CONSTRAINT "Plan_finalResult_check" CHECK ("finalResult" BETWEEN 1 AND "lastResult");

CREATE TABLE "Group" (
    "planId" UUID NOT NULL,
    "id" SERIAL NOT NULL,
    "key" TEXT NOT NULL,
    "capacity" INTEGER,

    CONSTRAINT "Group_pkey" PRIMARY KEY ("planId", "id"),
    CONSTRAINT "Group_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Group_key_check" CHECK ("key" <> ''),
    CONSTRAINT "Group_capacity_check" CHECK ("capacity" >= 0)
);
CREATE UNIQUE INDEX "Group_planId_key_key" ON "Group"("planId", "key");

CREATE TABLE "Override" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "jobId" INTEGER NOT NULL,
    "rule" "Rule" NOT NULL,

    CONSTRAINT "Override_pkey" PRIMARY KEY ("planId", "workerId", "jobId"),
    CONSTRAINT "Override_planId_workerId_fkey" FOREIGN KEY ("planId", "workerId") REFERENCES "Worker"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Override_planId_jobId_fkey" FOREIGN KEY ("planId", "jobId") REFERENCES "Job"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Override_planId_jobId_idx" ON "Override"("planId", "jobId");
