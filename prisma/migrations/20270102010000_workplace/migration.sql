ALTER TABLE "Plan"
    ADD COLUMN "showsColleagues" BOOLEAN NOT NULL DEFAULT false,
    ADD COLUMN "approvesByItself" BOOLEAN NOT NULL DEFAULT false;
