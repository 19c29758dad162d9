-- Eligibility becomes a row for each worker, with a list of jobs and a list of ranks. A rank of 0 means none.
CREATE UNLOGGED TABLE allot_pair_lists AS
SELECT "planId", "workerId", array_agg("jobId" ORDER BY "rank", "jobId") AS "jobIds",
    array_agg(coalesce("rank", 0) ORDER BY "rank", "jobId") AS "ranks"
FROM "Eligibility" GROUP BY "planId", "workerId";
DROP TABLE "Eligibility";

CREATE TABLE "Eligibility" (
    "planId" UUID NOT NULL,
    "workerId" INTEGER NOT NULL,
    "jobIds" INTEGER[] NOT NULL,
    "ranks" INTEGER[] NOT NULL,

    CONSTRAINT "Eligibility_pkey" PRIMARY KEY ("planId", "workerId"),
    CONSTRAINT "Eligibility_lists_check" CHECK (cardinality("jobIds") = cardinality("ranks") AND array_position("jobIds", NULL) IS NULL),
    CONSTRAINT "Eligibility_rank_check" CHECK ((0 <= ALL ("ranks")) IS TRUE)
);
-- No query needs statistics of the lists, and they are slow to gather.
ALTER TABLE "Eligibility" ALTER COLUMN "jobIds" SET STATISTICS 0, ALTER COLUMN "ranks" SET STATISTICS 0;
INSERT INTO "Eligibility" SELECT * FROM allot_pair_lists;
DROP TABLE allot_pair_lists;
ANALYZE "Eligibility";
ALTER TABLE "Eligibility" ADD CONSTRAINT "Eligibility_planId_workerId_fkey" FOREIGN KEY ("planId", "workerId")
    REFERENCES "Worker"("planId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The same, a pair to a row, for reading. The order spares a page of pairs the sorting of all the rest.
CREATE VIEW "Pair" AS
SELECT "planId", "workerId", unnest("jobIds") AS "jobId", nullif(unnest("ranks"), 0) AS "rank" FROM "Eligibility"
ORDER BY "planId", "workerId";

CREATE OR REPLACE FUNCTION "pairs_digest"(uuid) RETURNS numeric LANGUAGE sql STABLE AS $$
    SELECT sum(hashint4extended("jobId", ("workerId"::bigint << 32) + coalesce("rank", 0))) FROM "Pair" WHERE "planId" = $1
$$;

-- Postgres has no foreign key for the items of a list, so the triggers below do a key's work, once for each statement.
-- They use EXECUTE, so that each list of ids is planned as a constant, and looked up by hashing.

-- Locks the listed jobs as a foreign key does. Whoever deletes one of them must then wait for this transaction.
CREATE FUNCTION "check_listed_jobs"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    listed record;
    locked bigint;
BEGIN
    IF EXISTS (SELECT FROM written WHERE cardinality("jobIds") <> (SELECT count(DISTINCT id) FROM (SELECT unnest("jobIds") AS id) AS own)) THEN
        RAISE unique_violation USING MESSAGE = 'Eligibility lists a job twice for one worker.', CONSTRAINT = 'Eligibility_jobIds_key';
    END IF;
    FOR listed IN
        SELECT "planId", array_agg(id) AS ids FROM (SELECT DISTINCT "planId", unnest("jobIds") AS id FROM written) AS jobs GROUP BY "planId"
    LOOP
        EXECUTE 'SELECT count(*) FROM (SELECT FROM "Job" WHERE "planId" = $1 AND "id" = ANY ($2) FOR KEY SHARE) AS jobs'
            INTO locked USING listed."planId", listed.ids;
        IF locked < cardinality(listed.ids) THEN
            RAISE foreign_key_violation USING MESSAGE = 'Eligibility lists a job that its plan does not have.', CONSTRAINT = 'Eligibility_jobIds_fkey';
        END IF;
    END LOOP;
    RETURN NULL;
END
$$;
CREATE TRIGGER "Eligibility_inserted" AFTER INSERT ON "Eligibility" REFERENCING NEW TABLE AS written
    FOR EACH STATEMENT EXECUTE FUNCTION "check_listed_jobs"();
CREATE TRIGGER "Eligibility_updated" AFTER UPDATE ON "Eligibility" REFERENCING NEW TABLE AS written
    FOR EACH STATEMENT EXECUTE FUNCTION "check_listed_jobs"();

-- Takes deleted jobs out of every list. A plan that is itself deleted loses its lists with its workers.
CREATE FUNCTION "unlist_deleted_jobs"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
    gone record;
BEGIN
    FOR gone IN SELECT "planId", array_agg("id") AS ids FROM deleted GROUP BY "planId" LOOP
        CONTINUE WHEN NOT EXISTS (SELECT FROM "Plan" WHERE "id" = gone."planId");
        -- A transaction with one snapshot would not see a list that was saved after it began.
        IF current_setting('transaction_isolation') IN ('repeatable read', 'serializable') THEN
            RAISE feature_not_supported USING MESSAGE = 'A job can only be deleted at the isolation level READ COMMITTED.';
        END IF;
        EXECUTE 'UPDATE "Eligibility" SET ("jobIds", "ranks") = (
                SELECT coalesce(array_agg(id), ''{}''), coalesce(array_agg(rank), ''{}'')
                FROM unnest("jobIds", "ranks") AS pair (id, rank) WHERE id <> ALL ($2))
            WHERE "planId" = $1 AND EXISTS (SELECT FROM (SELECT unnest("jobIds") AS id) AS own WHERE id = ANY ($2))'
            USING gone."planId", gone.ids;
    END LOOP;
    RETURN NULL;
END
$$;
CREATE TRIGGER "Job_deleted" AFTER DELETE ON "Job" REFERENCING OLD TABLE AS deleted
    FOR EACH STATEMENT EXECUTE FUNCTION "unlist_deleted_jobs"();

CREATE FUNCTION "unlist_all_jobs"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    DELETE FROM "Eligibility";
    RETURN NULL;
END
$$;
CREATE TRIGGER "Job_truncated" AFTER TRUNCATE ON "Job" FOR EACH STATEMENT EXECUTE FUNCTION "unlist_all_jobs"();

CREATE FUNCTION "refuse_job_move"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE foreign_key_violation USING MESSAGE = 'A job keeps its id and its plan, since Eligibility may list it.';
END
$$;
CREATE TRIGGER "Job_moved" BEFORE UPDATE OF "planId", "id" ON "Job" FOR EACH ROW
    WHEN (OLD."planId" <> NEW."planId" OR OLD."id" <> NEW."id") EXECUTE FUNCTION "refuse_job_move"();
