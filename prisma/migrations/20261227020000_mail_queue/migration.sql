CREATE TYPE "MailPause" AS ENUM ('login', 'sender', 'quota', 'throttled', 'unreachable');

CREATE TABLE "MailQueue" (
    "id" BOOLEAN PRIMARY KEY DEFAULT true CHECK ("id"),
    "sentInRound" INTEGER NOT NULL DEFAULT 0,
    "pause" "MailPause",
    "pausedUntil" TIMESTAMPTZ(3),
    "failures" INTEGER NOT NULL DEFAULT 0,
    "triedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "MailQueue_pause_check" CHECK (("pause" IS NULL) = ("pausedUntil" IS NULL))
);

-- A failed message no longer counts as failed once a later one has done its job.
UPDATE "Message" AS failed SET "status" = 'cancelled', "problem" = 'A later message reached them.'
FROM "Message" AS later
WHERE failed."status" = 'failed' AND later."status" = 'sent' AND later."id" > failed."id"
    AND later."planId" = failed."planId" AND later."workerId" = failed."workerId"
    AND (failed."kind" IN ('invitation', 'reminder') OR later."kind" IN ('result', 'change'));
