CREATE TABLE "SavedMapping" (
    "workspaceId" UUID NOT NULL,
    "signature" TEXT NOT NULL,
    "correction" JSONB NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SavedMapping_pkey" PRIMARY KEY ("workspaceId", "signature"),
    CONSTRAINT "SavedMapping_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
