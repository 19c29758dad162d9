-- CreateEnum
CREATE TYPE "PlanKind" AS ENUM ('general', 'students', 'staff');

-- CreateEnum
CREATE TYPE "Unlisted" AS ENUM ('allow', 'forbid');

-- CreateEnum
CREATE TYPE "ResultOrigin" AS ENUM ('solved', 'imported', 'fixed', 'undone');

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "passwordHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Workspace" (
    "id" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Workspace_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "userId" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("userId","workspaceId")
);

-- CreateTable
CREATE TABLE "Plan" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "kind" "PlanKind" NOT NULL DEFAULT 'general',
    "unlisted" "Unlisted" NOT NULL DEFAULT 'forbid',
    "revision" INTEGER NOT NULL DEFAULT 1,
    "lastResult" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Plan_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Worker" (
    "planId" UUID NOT NULL,
    "id" SERIAL NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "email" TEXT,
    "maxJobs" INTEGER,
    "maxWeeklyHours" DOUBLE PRECISION,
    "targetWeeklyHours" DOUBLE PRECISION,
    "skills" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "Worker_pkey" PRIMARY KEY ("planId","id")
);

-- CreateTable
CREATE TABLE "Job" (
    "planId" UUID NOT NULL,
    "id" SERIAL NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT,
    "capacity" INTEGER NOT NULL DEFAULT 1,
    "minimum" INTEGER,
    "group" TEXT,
    "start" TEXT,
    "end" TEXT,
    "skills" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "Job_pkey" PRIMARY KEY ("planId","id")
);

-- CreateTable
CREATE TABLE "Eligibility" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "jobId" INTEGER NOT NULL,
    "rank" INTEGER,

    CONSTRAINT "Eligibility_pkey" PRIMARY KEY ("planId","workerId","jobId")
);

-- CreateTable
CREATE TABLE "Result" (
    "planId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "planRevision" INTEGER NOT NULL,
    "origin" "ResultOrigin" NOT NULL,
    "note" TEXT,
    "summary" JSONB NOT NULL,
    "report" JSON NOT NULL,
    "undo" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Result_pkey" PRIMARY KEY ("planId","number")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Membership_workspaceId_idx" ON "Membership"("workspaceId");

-- CreateIndex
CREATE INDEX "Plan_workspaceId_updatedAt_idx" ON "Plan"("workspaceId", "updatedAt");

-- CreateIndex
CREATE UNIQUE INDEX "Worker_planId_key_key" ON "Worker"("planId", "key");

-- CreateIndex
CREATE UNIQUE INDEX "Job_planId_key_key" ON "Job"("planId", "key");

-- CreateIndex
CREATE INDEX "Eligibility_planId_jobId_idx" ON "Eligibility"("planId", "jobId");

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Plan" ADD CONSTRAINT "Plan_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Worker" ADD CONSTRAINT "Worker_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Job" ADD CONSTRAINT "Job_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Eligibility" ADD CONSTRAINT "Eligibility_planId_workerId_fkey" FOREIGN KEY ("planId", "workerId") REFERENCES "Worker"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Eligibility" ADD CONSTRAINT "Eligibility_planId_jobId_fkey" FOREIGN KEY ("planId", "jobId") REFERENCES "Job"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Result" ADD CONSTRAINT "Result_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Constraints that the Prisma schema cannot express
ALTER TABLE "User" ADD CONSTRAINT "User_email_check" CHECK ("email" <> '');
ALTER TABLE "Plan" ADD CONSTRAINT "Plan_name_check" CHECK ("name" <> '');
ALTER TABLE "Worker"
    ALTER COLUMN "skills" SET NOT NULL,
    ADD CONSTRAINT "Worker_key_check" CHECK ("key" <> ''),
    ADD CONSTRAINT "Worker_limits_check" CHECK ("maxJobs" >= 0 AND "maxWeeklyHours" >= 0 AND "targetWeeklyHours" >= 0);
ALTER TABLE "Job"
    ALTER COLUMN "skills" SET NOT NULL,
    ADD CONSTRAINT "Job_key_check" CHECK ("key" <> ''),
    ADD CONSTRAINT "Job_limits_check" CHECK ("capacity" >= 0 AND "minimum" >= 0),
    ADD CONSTRAINT "Job_times_check" CHECK (("start" IS NULL) = ("end" IS NULL));
ALTER TABLE "Eligibility" ADD CONSTRAINT "Eligibility_rank_check" CHECK ("rank" >= 1);

CREATE FUNCTION "refuse_result_update"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'A saved result cannot be changed.';
END
$$;
CREATE TRIGGER "Result_immutable" BEFORE UPDATE ON "Result" FOR EACH ROW EXECUTE FUNCTION "refuse_result_update"();
