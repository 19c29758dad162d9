ALTER TABLE "Link"
    ADD COLUMN "seen" JSONB,
    ADD COLUMN "seenAt" TIMESTAMPTZ(3);

-- Whatever publishes a change, the share from before it stays until its holder confirms.
CREATE FUNCTION "keep_seen_share"() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    -- The first publication changes nothing. Someone who joined after it had no shifts.
    NEW."seen" := coalesce(OLD."share",
        (SELECT '{"jobs": []}'::jsonb FROM "Plan" WHERE "id" = NEW."planId" AND "publications" > 0));
    RETURN NEW;
END $$;

CREATE TRIGGER "Link_share_changed" BEFORE UPDATE OF "share" ON "Link" FOR EACH ROW
    WHEN (NEW."seen" IS NULL AND NEW."share" ->> 'zone' IS NOT NULL AND NEW."share" IS DISTINCT FROM OLD."share")
    EXECUTE FUNCTION "keep_seen_share"();

-- Finds who is on a shift without reading everyone's share.
CREATE INDEX "Link_shifts_idx" ON "Link" USING gin (("share" -> 'jobs') jsonb_path_ops) WHERE "share" ->> 'zone' IS NOT NULL;
