CREATE TYPE "Role" AS ENUM ('viewer', 'editor', 'owner');
CREATE TYPE "Ask" AS ENUM ('rank', 'tick', 'nothing');
CREATE TYPE "MessageKind" AS ENUM ('invitation', 'reminder', 'result', 'change', 'team', 'reset');
CREATE TYPE "MessageStatus" AS ENUM ('waiting', 'sent', 'failed', 'cancelled');

ALTER TABLE "User" ALTER COLUMN "passwordHash" DROP NOT NULL, ADD COLUMN "identity" TEXT;
CREATE UNIQUE INDEX "User_identity_key" ON "User" ("identity");

ALTER TABLE "Session" ADD COLUMN "workspaceId" UUID;

ALTER TABLE "Workspace" ADD COLUMN "name" TEXT NOT NULL DEFAULT 'Our workspace';

ALTER TABLE "Membership"
    ADD COLUMN "role" "Role" NOT NULL DEFAULT 'owner',
    ADD COLUMN "joinedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

ALTER TABLE "Plan"
    ADD COLUMN "publishedResult" INTEGER,
    ADD COLUMN "publications" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "erasedAt" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "Worker" ADD COLUMN "keyedAt" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "Job" ADD COLUMN "description" TEXT;

CREATE TABLE "PasswordReset" (
    "tokenHash" TEXT PRIMARY KEY,
    "userId" UUID NOT NULL REFERENCES "User" ON DELETE CASCADE ON UPDATE CASCADE,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL
);
CREATE INDEX "PasswordReset_userId_idx" ON "PasswordReset" ("userId");

CREATE TABLE "Invitation" (
    "id" UUID PRIMARY KEY,
    "workspaceId" UUID NOT NULL,
    "inviterId" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    FOREIGN KEY ("inviterId", "workspaceId") REFERENCES "Membership" ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Invitation_tokenHash_key" ON "Invitation" ("tokenHash");
CREATE UNIQUE INDEX "Invitation_workspaceId_email_key" ON "Invitation" ("workspaceId", "email");

CREATE TABLE "ApiToken" (
    "id" UUID PRIMARY KEY,
    "userId" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "mayEdit" BOOLEAN NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "usedAt" TIMESTAMPTZ(3),
    FOREIGN KEY ("userId", "workspaceId") REFERENCES "Membership" ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "ApiToken_tokenHash_key" ON "ApiToken" ("tokenHash");
CREATE INDEX "ApiToken_workspaceId_userId_idx" ON "ApiToken" ("workspaceId", "userId");

CREATE TABLE "Activity" (
    "id" SERIAL PRIMARY KEY,
    "workspaceId" UUID NOT NULL REFERENCES "Workspace" ON DELETE CASCADE ON UPDATE CASCADE,
    "planId" UUID REFERENCES "Plan" ON DELETE CASCADE ON UPDATE CASCADE,
    "actor" TEXT NOT NULL,
    "via" TEXT,
    "verb" TEXT NOT NULL,
    "workerId" INTEGER,
    "detail" TEXT,
    "resultNumber" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX "Activity_workspaceId_id_idx" ON "Activity" ("workspaceId", "id");
CREATE INDEX "Activity_planId_id_idx" ON "Activity" ("planId", "id");

CREATE TABLE "RateLimit" (
    "key" VARCHAR(255) PRIMARY KEY,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT
);

CREATE TABLE "FormerKey" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "since" INTEGER NOT NULL,
    "until" INTEGER NOT NULL,
    PRIMARY KEY ("planId", "workerId", "until"),
    FOREIGN KEY ("planId", "workerId") REFERENCES "Worker" ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Collection" (
    "planId" UUID PRIMARY KEY REFERENCES "Plan" ON DELETE CASCADE ON UPDATE CASCADE,
    "isOpen" BOOLEAN NOT NULL,
    "ask" "Ask" NOT NULL,
    "asksTimeOff" BOOLEAN NOT NULL,
    "least" INTEGER NOT NULL CHECK ("least" >= 0),
    "most" INTEGER CHECK ("most" >= "least"),
    "deadline" TIMESTAMPTZ(3),
    "note" TEXT NOT NULL
);

CREATE TABLE "Link" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "token" TEXT,
    "feedToken" TEXT,
    "answeredAt" TIMESTAMPTZ(3),
    "share" JSONB,
    "isChanged" BOOLEAN NOT NULL DEFAULT false,
    "mailedTo" TEXT,
    "told" JSONB,
    PRIMARY KEY ("planId", "workerId"),
    FOREIGN KEY ("planId", "workerId") REFERENCES "Worker" ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Link_token_key" ON "Link" ("token");
CREATE UNIQUE INDEX "Link_feedToken_key" ON "Link" ("feedToken");

CREATE TABLE "Message" (
    "id" SERIAL PRIMARY KEY,
    "kind" "MessageKind" NOT NULL,
    "planId" UUID,
    "workerId" INTEGER,
    "invitationId" UUID REFERENCES "Invitation" ON DELETE CASCADE ON UPDATE CASCADE,
    "recipient" TEXT NOT NULL,
    "replyTo" TEXT,
    "secret" TEXT,
    "status" "MessageStatus" NOT NULL DEFAULT 'waiting',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "problem" TEXT,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    FOREIGN KEY ("planId", "workerId") REFERENCES "Worker" ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Message_planId_workerId_idx" ON "Message" ("planId", "workerId");
CREATE INDEX "Message_invitationId_idx" ON "Message" ("invitationId");

-- 32 characters that hold over 180 bits from the system's secure source. A UUID alone has 122.
CREATE FUNCTION "new_link_token"() RETURNS text LANGUAGE sql VOLATILE AS $$
    SELECT translate(encode(substring(sha256(uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())) FOR 24), 'base64'), '+/', '-_')
$$;
