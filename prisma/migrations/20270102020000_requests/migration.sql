CREATE TYPE "RequestKind" AS ENUM ('leave', 'availability', 'sick', 'offer', 'swap', 'claim');
CREATE TYPE "RequestStatus" AS ENUM ('open', 'waiting', 'approved', 'declined', 'refused', 'withdrawn', 'stale');

CREATE TABLE "Request" (
    "id" SERIAL PRIMARY KEY,
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "kind" "RequestKind" NOT NULL,
    "status" "RequestStatus" NOT NULL,
    "spells" JSONB NOT NULL,
    "shift" JSONB,
    "other" JSONB,
    "askedIds" INTEGER[],
    "colleagueId" INTEGER,
    "offerId" INTEGER,
    "note" TEXT NOT NULL,
    "reason" TEXT NOT NULL DEFAULT '',
    "cause" TEXT,
    "resultNumber" INTEGER,
    "isAutomatic" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "closedAt" TIMESTAMPTZ(3),
    FOREIGN KEY ("planId", "workerId") REFERENCES "Worker" ("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Request_planId_workerId_idx" ON "Request" ("planId", "workerId");
CREATE INDEX "Request_planId_status_idx" ON "Request" ("planId", "status");

-- No foreign key: undoing a worker's removal brings back their messages, and not their requests.
ALTER TABLE "Message" ADD COLUMN "requestId" INTEGER;

CREATE FUNCTION "drop_request_messages"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM "Message" AS message USING gone WHERE (message."planId", message."requestId") = (gone."planId", gone."id");
  RETURN NULL;
END $$;

CREATE TRIGGER "Request_drop_messages" AFTER DELETE ON "Request"
REFERENCING OLD TABLE AS gone FOR EACH STATEMENT EXECUTE FUNCTION "drop_request_messages"();
