-- What an import was of becomes a fact.
ALTER TABLE "LastImport" ALTER COLUMN "note" TYPE JSONB USING CASE
    WHEN "note" ~ '^[0-9,]{1,7} shifts? from a weekly pattern$' THEN jsonb_build_object('code', 'import.pattern', 'params',
        jsonb_build_object('count', ('0' || replace(split_part("note", ' ', 1), ',', ''))::int))
    WHEN "note" ~ '^[0-9,]{1,7} shifts? from the week of ' THEN jsonb_build_object('code', 'import.copiedWeek', 'params',
        jsonb_build_object('count', ('0' || replace(split_part("note", ' ', 1), ',', ''))::int, 'monday', split_part("note", ' the week of ', 2)))
    ELSE jsonb_build_object('code', 'import.files', 'params', jsonb_build_object('files', jsonb_build_object('file', "note")))
END;
