-- Until now, a connection kept the server's time zone, and Prisma wrote and read a time in UTC as if it were local
-- there. So a stored time meant its wall-clock time in that zone, read as UTC. From now on connections are in UTC, and
-- this gives each time the value that it was read as. A restore names the zone of its backup in allot.former_zone.
SELECT set_config('TimeZone', coalesce(nullif(current_setting('allot.former_zone', true), ''), reset_val), true)
FROM pg_settings WHERE name = 'TimeZone';

-- Times that SQL wrote are true already, and stay: a result's, a run's start, that of a worker's message which has
-- not been tried, and that of a membership which is older than its column.
DO $$
DECLARE
    target record;
BEGIN
    FOR target IN SELECT * FROM (VALUES
        ('Activity', 'createdAt', 'true'),
        ('ApiToken', 'createdAt', 'true'),
        ('ApiToken', 'usedAt', 'true'),
        ('Collection', 'deadline', 'true'),
        ('Invitation', 'expiresAt', 'true'),
        ('Link', 'answeredAt', 'true'),
        ('Membership', 'joinedAt', '"joinedAt" NOT IN (SELECT "finished_at"::timestamptz(3) FROM "_prisma_migrations"
            WHERE "migration_name" = ''20261225000000_people'' AND "finished_at" IS NOT NULL)'),
        ('Message', 'updatedAt', '("planId" IS NULL OR "attempts" > 0 OR "status" <> ''waiting'')'),
        ('PasswordReset', 'expiresAt', 'true'),
        ('Plan', 'createdAt', 'true'),
        ('Plan', 'updatedAt', 'true'),
        ('Run', 'createdAt', 'true'),
        ('Run', 'endedAt', 'true'),
        ('Session', 'createdAt', 'true'),
        ('User', 'createdAt', 'true'),
        ('Workspace', 'createdAt', 'true')
    ) AS shifted (table_name, column_name, condition)
    LOOP
        EXECUTE format(
            'UPDATE %1$I SET %2$I = %2$I::timestamp AT TIME ZONE ''UTC'' WHERE extract(timezone FROM %2$I) <> 0 AND %3$s',
            target.table_name, target.column_name, target.condition);
    END LOOP;
END
$$;

SET LOCAL TimeZone = 'UTC';
