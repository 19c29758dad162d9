-- A result's note becomes a fact: the name of a file, or the sentence that it was.
ALTER TABLE "Result" ALTER COLUMN "note" TYPE JSONB USING CASE
    WHEN "note" IS NULL THEN NULL
    WHEN "origin" = 'imported'
        THEN jsonb_build_object('code', 'text', 'params', jsonb_build_object('text', jsonb_build_object('file', "note")))
    ELSE jsonb_build_object('code', 'legacy', 'params', jsonb_build_object('text', "note"))
END;
