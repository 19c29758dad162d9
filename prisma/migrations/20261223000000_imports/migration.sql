CREATE TABLE "TimeOff" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "start" TEXT NOT NULL,
    "end" TEXT NOT NULL,

    CONSTRAINT "TimeOff_pkey" PRIMARY KEY ("planId", "workerId", "start", "end"),
    CONSTRAINT "TimeOff_planId_workerId_fkey" FOREIGN KEY ("planId", "workerId") REFERENCES "Worker"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "TimeOff_times_check" CHECK ("start" < "end" COLLATE "C")
);

CREATE TABLE "LastImport" (
    "planId" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    "note" TEXT NOT NULL,
    "before" BYTEA NOT NULL,

    CONSTRAINT "LastImport_pkey" PRIMARY KEY ("planId"),
    CONSTRAINT "LastImport_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
