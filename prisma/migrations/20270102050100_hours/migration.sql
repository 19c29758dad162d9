-- Someone who leaves is still paid for what they worked.
ALTER TABLE "Removed" ADD COLUMN "hourlyCost" DOUBLE PRECISION;

CREATE INDEX IF NOT EXISTS "StartedShift_planId_start_idx" ON "StartedShift"("planId", "start");
