CREATE TABLE "Run" (
    "planId" UUID PRIMARY KEY REFERENCES "Plan" ON DELETE CASCADE ON UPDATE CASCADE,
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "via" TEXT,
    "order" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "claims" INTEGER NOT NULL DEFAULT 0,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "progress" JSONB,
    "isStopped" BOOLEAN NOT NULL DEFAULT false,
    "ending" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "startedAt" TIMESTAMPTZ(3),
    "endedAt" TIMESTAMPTZ(3),
    CONSTRAINT "Run_ending_check" CHECK (("ending" IS NULL) = ("endedAt" IS NULL))
);
CREATE INDEX "Run_workspaceId_createdAt_idx" ON "Run" ("workspaceId", "createdAt");

CREATE TABLE "Secret" (
    "name" TEXT PRIMARY KEY,
    "value" TEXT NOT NULL
);
