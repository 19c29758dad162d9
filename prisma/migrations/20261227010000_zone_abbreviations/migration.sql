-- These abbreviations were accepted as a plan's time zone, and then failed wherever a time was worked out. Each becomes
-- the zone that it usually means, and the plan's activity says so.
WITH meaning (abbreviation, zone) AS (VALUES
    ('ACT', 'Australia/Darwin'), ('AET', 'Australia/Sydney'), ('AGT', 'America/Buenos_Aires'),
    ('ART', 'America/Buenos_Aires'), ('AST', 'America/Halifax'), ('BET', 'America/Sao_Paulo'),
    ('BST', 'Europe/London'), ('CAT', 'Africa/Maputo'), ('CNT', 'America/St_Johns'),
    ('CST', 'America/Chicago'), ('CTT', 'Asia/Shanghai'), ('EAT', 'Africa/Nairobi'),
    ('ECT', 'Europe/Paris'), ('IET', 'America/Indianapolis'), ('IST', 'Asia/Kolkata'),
    ('JST', 'Asia/Tokyo'), ('MIT', 'Pacific/Apia'), ('NET', 'Asia/Yerevan'),
    ('NST', 'America/St_Johns'), ('PLT', 'Asia/Karachi'), ('PNT', 'America/Phoenix'),
    ('PRT', 'America/Puerto_Rico'), ('PST', 'America/Los_Angeles'), ('SST', 'Pacific/Guadalcanal'),
    ('VST', 'Asia/Saigon')
), changed AS (
    UPDATE "Plan" SET "zone" = meaning.zone FROM meaning WHERE upper("Plan"."zone" COLLATE "C") = abbreviation
    RETURNING "id", "workspaceId", abbreviation, meaning.zone
)
INSERT INTO "Activity" ("workspaceId", "planId", "actor", "verb", "detail")
SELECT "workspaceId", "id", 'Allot', 'changed the time zone', 'from ' || abbreviation || ' to ' || zone FROM changed;
