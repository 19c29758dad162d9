CREATE TABLE "SignUp" (
    "planId" UUID NOT NULL,
    "token" TEXT NOT NULL,
    "isOpen" BOOLEAN NOT NULL,
    "isFirstCome" BOOLEAN NOT NULL,
    "cap" INTEGER NOT NULL,
    "deadline" TIMESTAMPTZ(3),
    "note" TEXT NOT NULL,

    CONSTRAINT "SignUp_pkey" PRIMARY KEY ("planId"),
    CONSTRAINT "SignUp_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Plan"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "SignUp_token_key" ON "SignUp"("token");

CREATE TABLE "Newcomer" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "isConfirmed" BOOLEAN NOT NULL,
    "sameAddressAs" INTEGER,
    "checkedUpTo" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Newcomer_pkey" PRIMARY KEY ("planId", "workerId"),
    CONSTRAINT "Newcomer_planId_fkey" FOREIGN KEY ("planId") REFERENCES "SignUp"("planId") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "TakenPlace" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "jobId" INTEGER NOT NULL,

    CONSTRAINT "TakenPlace_pkey" PRIMARY KEY ("planId", "workerId", "jobId"),
    CONSTRAINT "TakenPlace_planId_fkey" FOREIGN KEY ("planId") REFERENCES "SignUp"("planId") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Unconfirmed" (
    "messageId" INTEGER NOT NULL,
    "planId" UUID NOT NULL,
    "secretHash" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Unconfirmed_pkey" PRIMARY KEY ("messageId"),
    CONSTRAINT "Unconfirmed_planId_fkey" FOREIGN KEY ("planId") REFERENCES "SignUp"("planId") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Unconfirmed_secretHash_key" ON "Unconfirmed"("secretHash");
CREATE INDEX "Unconfirmed_planId_idx" ON "Unconfirmed"("planId");

-- The message holds the address too, and belongs to no plan, so nothing else would delete it.
CREATE FUNCTION "delete_confirmation_mail"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM "Message" WHERE "id" = OLD."messageId";
    RETURN NULL;
END
$$;
CREATE TRIGGER "delete_confirmation_mail" AFTER DELETE ON "Unconfirmed"
    FOR EACH ROW EXECUTE FUNCTION "delete_confirmation_mail"();
