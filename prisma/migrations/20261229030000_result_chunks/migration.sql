-- The lists of a large result, in chunks. A result that has none gets them when it is first shown.
CREATE TABLE "ResultChunk" (
    "planId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "list" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "renames" TEXT NOT NULL,
    "rows" BYTEA NOT NULL,
    "search" TEXT,

    CONSTRAINT "ResultChunk_pkey" PRIMARY KEY ("planId","number","list","position")
);

ALTER TABLE "ResultChunk" ADD CONSTRAINT "ResultChunk_planId_number_fkey" FOREIGN KEY ("planId", "number")
    REFERENCES "Result"("planId", "number") ON DELETE CASCADE ON UPDATE CASCADE;
