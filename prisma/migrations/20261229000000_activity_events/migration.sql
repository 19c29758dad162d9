-- The log holds facts. An earlier entry keeps its words, with the names of imported files marked for erasing.
ALTER TABLE "Activity" ADD COLUMN "code" TEXT, ADD COLUMN "params" JSONB;
UPDATE "Activity" SET "code" = 'activity.sentence', "params" = jsonb_build_object('verb', "verb", 'detail',
  CASE WHEN "verb" LIKE '%import%' AND "detail" IS NOT NULL THEN jsonb_build_object('file', "detail") ELSE to_jsonb("detail") END);
ALTER TABLE "Activity" ALTER COLUMN "code" SET NOT NULL, ALTER COLUMN "params" SET NOT NULL, DROP COLUMN "verb", DROP COLUMN "detail";
