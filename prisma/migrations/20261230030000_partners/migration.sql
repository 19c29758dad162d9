ALTER TABLE "Collection" ADD COLUMN "asksPartner" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "Partner" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "typed" TEXT NOT NULL,
    "partnerId" INTEGER,
    "ruledWith" INTEGER[] DEFAULT ARRAY[]::INTEGER[],

    CONSTRAINT "Partner_pkey" PRIMARY KEY ("planId", "workerId"),
    CONSTRAINT "Partner_planId_fkey" FOREIGN KEY ("planId") REFERENCES "Collection"("planId") ON DELETE CASCADE ON UPDATE CASCADE
);

-- As before, and a rule that would keep just one person together goes too.
CREATE OR REPLACE FUNCTION "unname_deleted_workers"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    gone record;
BEGIN
    FOR gone IN SELECT "planId", array_agg("id") AS ids FROM deleted GROUP BY "planId" LOOP
        EXECUTE 'DELETE FROM "PlanRule" WHERE "planId" = $1
                AND EXISTS (SELECT FROM unnest("workerIds") AS own (id) WHERE own.id = ANY ($2))
                AND (SELECT count(*) FROM unnest("workerIds") AS own (id) WHERE own.id <> ALL ($2))
                    < CASE WHEN "kind" = ''together'' THEN 2 ELSE 1 END'
            USING gone."planId", gone.ids;
        EXECUTE 'UPDATE "PlanRule" SET "workerIds" = ARRAY(SELECT own.id FROM unnest("workerIds") AS own (id) WHERE own.id <> ALL ($2))
            WHERE "planId" = $1 AND EXISTS (SELECT FROM unnest("workerIds") AS own (id) WHERE own.id = ANY ($2))'
            USING gone."planId", gone.ids;
    END LOOP;
    RETURN NULL;
END
$$;
