ALTER TABLE "Plan" ADD COLUMN "periods" TEXT;

-- The open weeks are read without a pass over the years before them.
CREATE INDEX "Job_by_start" ON "Job" ("planId", "start" COLLATE "C") WHERE "start" IS NOT NULL;
CREATE INDEX "StartedShift_by_start" ON "StartedShift" ("planId", "start" COLLATE "C") WHERE "start" IS NOT NULL;
