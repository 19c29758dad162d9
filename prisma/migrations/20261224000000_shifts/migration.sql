ALTER TABLE "Plan"
    ADD COLUMN "zone" TEXT,
    ADD COLUMN "rest" DOUBLE PRECISION NOT NULL DEFAULT 0,
    ADD COLUMN "perDay" INTEGER,
    ADD CONSTRAINT "Plan_shift_rules_check" CHECK ("rest" >= 0 AND "perDay" >= 1);

-- A weekly spell runs between two weekdays, which do not sort.
ALTER TABLE "TimeOff"
    DROP CONSTRAINT "TimeOff_times_check",
    ADD CONSTRAINT "TimeOff_times_check"
        CHECK ("start" < "end" COLLATE "C" OR ("start" ~ '^[A-Za-z]+day ' AND "end" ~ '^[A-Za-z]+day '));
