-- Text and not an enum, so that a new language needs no migration.
ALTER TABLE "Plan" ADD COLUMN "language" TEXT NOT NULL DEFAULT 'en';
ALTER TABLE "Link" ADD COLUMN "language" TEXT;
ALTER TABLE "SupervisorLink" ADD COLUMN "language" TEXT;
