ALTER TYPE "MessageKind" RENAME TO "OldMessageKind";
CREATE TYPE "MessageKind" AS ENUM ('invitation', 'reminder', 'result', 'change', 'team', 'reset', 'decision');
ALTER TABLE "Message" ALTER COLUMN "kind" TYPE "MessageKind" USING "kind"::text::"MessageKind";
DROP TYPE "OldMessageKind";

CREATE TYPE "ApplicantAccess" AS ENUM ('hidden', 'see', 'rank', 'veto');
CREATE TYPE "ProposalKind" AS ENUM ('add', 'change', 'withdraw');
CREATE TYPE "ProposalStatus" AS ENUM ('waiting', 'approved', 'declined');

CREATE TABLE "Consultation" (
    "planId" UUID NOT NULL,
    "isOpen" BOOLEAN NOT NULL,
    "asksProjects" BOOLEAN NOT NULL,
    "asksLimit" BOOLEAN NOT NULL,
    "applicants" "ApplicantAccess" NOT NULL,
    "deadline" TIMESTAMPTZ(3),
    "note" TEXT NOT NULL,

    CONSTRAINT "Consultation_pkey" PRIMARY KEY ("planId"),
    CONSTRAINT "Consultation_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "SupervisorLink" (
    "planId" UUID NOT NULL,
    "groupId" INTEGER NOT NULL,
    "token" TEXT,
    "projectsAt" TIMESTAMPTZ(3),
    "limitAt" TIMESTAMPTZ(3),
    "rankedAt" TIMESTAMPTZ(3),
    "placements" JSONB NOT NULL DEFAULT '[]',
    "publication" INTEGER NOT NULL DEFAULT 0,
    "mailedTo" TEXT,
    "told" TEXT,

    CONSTRAINT "SupervisorLink_pkey" PRIMARY KEY ("planId", "groupId"),
    CONSTRAINT "SupervisorLink_planId_groupId_fkey" FOREIGN KEY ("planId", "groupId") REFERENCES "Group"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "SupervisorLink_token_key" ON "SupervisorLink"("token");

CREATE TABLE "Proposal" (
    "planId" UUID NOT NULL,
    "id" SERIAL NOT NULL,
    "groupId" INTEGER NOT NULL,
    "jobId" INTEGER,
    "kind" "ProposalKind" NOT NULL,
    "title" TEXT,
    "description" TEXT,
    "places" INTEGER,
    "status" "ProposalStatus" NOT NULL DEFAULT 'waiting',
    "note" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "Proposal_pkey" PRIMARY KEY ("planId", "id"),
    CONSTRAINT "Proposal_planId_groupId_fkey" FOREIGN KEY ("planId", "groupId") REFERENCES "Group"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Proposal_planId_jobId_fkey" FOREIGN KEY ("planId", "jobId") REFERENCES "Job"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Proposal_planId_jobId_key" ON "Proposal"("planId", "jobId");
CREATE INDEX "Proposal_planId_groupId_idx" ON "Proposal"("planId", "groupId");

CREATE TABLE "Veto" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "jobId" INTEGER NOT NULL,
    "groupId" INTEGER NOT NULL,

    CONSTRAINT "Veto_pkey" PRIMARY KEY ("planId", "workerId", "jobId"),
    CONSTRAINT "Veto_planId_workerId_jobId_fkey" FOREIGN KEY ("planId", "workerId", "jobId") REFERENCES "Override"("planId", "workerId", "jobId") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Veto_planId_groupId_fkey" FOREIGN KEY ("planId", "groupId") REFERENCES "Group"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Veto_planId_groupId_idx" ON "Veto"("planId", "groupId");

CREATE TABLE "SupervisorUndo" (
    "planId" UUID NOT NULL,
    "lost" JSONB NOT NULL,

    CONSTRAINT "SupervisorUndo_pkey" PRIMARY KEY ("planId"),
    CONSTRAINT "SupervisorUndo_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE
);

ALTER TABLE "Message" ADD COLUMN "groupId" INTEGER,
    ADD CONSTRAINT "Message_planId_groupId_fkey" FOREIGN KEY ("planId", "groupId") REFERENCES "Group"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
CREATE INDEX "Message_planId_groupId_idx" ON "Message"("planId", "groupId");
