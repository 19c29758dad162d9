/** For whoever runs Allot: the command, the database, mail and backups. */
export const OPERATING = {
  "backup.notAFile": "{file}: this is not a plain file. Name one, such as allot.backup.",
  "backup.wouldOverwrite":
    "{file}: this exists, and is not a backup, so it was left as it is. Name another file, such as allot.backup.",
  "restore.notAFile": "{file}: this is not a plain file. Name one that allot backup wrote.",
  "restore.planFile": "this is not a backup. A plan file is opened in the browser, under Import files.",
  "restore.damaged": "this is damaged, or was not written by allot backup. Nothing was changed. Use another copy.",
  "path.problem": "{path}: {problem}",
  "folder.noDatabase": "{folder} holds no Allot database. Name its folder with --data, or set DATABASE_URL.",
  "folder.diskFull": "{folder}: the disk is full. Free some space, or choose another folder with --data.",
  "postgres.setUpFailed": "The database in {cluster} could not be set up. Postgres says:\n{complaint}",
  "postgres.passwordFailed":
    "The database in {folder} could not be given its new password.{isWindows, select, true { Start Allot once from a shell that is not elevated.} other {}} Postgres says:\n{complaint}",
  "folder.secretsDamaged": "{file} is damaged. Delete it and start again: plans are kept, and everyone signs in anew.",
  "path.missing": "there is no such file or folder. Check the path.",
  "path.notAFolder": "a part of the path is not a folder. Check the path.",
  "path.isAFile": "this is a file, and a folder is needed. Choose another path.",
  "path.isAFolder": "this is a folder. Name a file.",
  "path.denied": "permission is denied. Choose another path, or change its permissions.",
  "path.readOnly": "the disk is read-only. Choose another path.",
  "path.diskFull": "the disk is full. Free some space.",
  "path.quotaFull": "this user's share of the disk is full. Free some space.",
  "path.busy": "another program has it open. Close it there.",
  "setting.log": 'ALLOT_LOG is "{logLevel}". Give one of {logLevels}.',
  "setting.url": 'ALLOT_URL is "{given}". Give an address with no path, such as https://allot.example.org.',
  "setting.proxies": 'ALLOT_PROXIES is "{given}". Give the number of reverse proxies in front of Allot, such as 1.',
  "folder.cannotLock": "{folder} cannot hold a database ({error}). Choose a folder on a local disk with --data.",
  "folder.inUse":
    "Allot is already running on the data in {folder}{holder, select, null {} other {, at {holder}}}. Use that one, stop it, or choose another folder with --data.",
  "postgres.versionNotFound": "The data in {cluster} needs Postgres {needed}, which was not found.",
  "postgres.noneFound": "No Postgres that runs on this system was found.",
  "postgres.install":
    "{lack} Install Postgres {major} or micromamba, or set ALLOT_POSTGRES to the folder of its programs.{hasData, select, true {} other { Or set DATABASE_URL to an outside Postgres.}}",
  "postgres.versionDamaged": "{file} is damaged. Restore a backup into a new folder, with allot restore and --data.",
  "setting.postgres": 'ALLOT_POSTGRES is "{given}", {why}',
  "setting.postgres.incomplete":
    "which lacks one of {programs}. Name their folder, such as /usr/lib/postgresql/17/bin.",
  "setting.postgres.notForUser":
    "whose programs do not run for user {uid}, as Postgres must under root. Install them where every user can read them.",
  "setting.postgres.notForSystem": "whose programs do not run on this system. Name another build, or leave it unset.",
  "setting.postgres.otherVersion":
    "which is Postgres {version}, and the data in {cluster} needs {needed}. Name that version's folder. To change version, back up with it, and restore into a new folder.",
  "setting.postgres.unsupported": "which is Postgres {version}. Name a version from {oldestMajor} to {newestMajor}.",
  "postgres.diskFull":
    "The database did not start, as the disk of {folder} is full. Free some space, and start again. Delete nothing in that folder.{end, select, null {} other {\nThe end of {log} says:\n{end}}}",
  "postgres.didNotStart": "The database did not start. The end of {log} says:\n{end}",
  "server.notBuilt": "The app is not built. Run npm install in {folder}.",
  "server.portInUse": "Port {port} is in use. Stop the program that has it, or choose another with --port.",
  "server.portDenied": "This user may not listen on port {port}. Choose one above 1023 with --port.",
  "server.cannotListen":
    'Allot cannot listen on "{host}" ({code}). Give --host an address of this machine, or 0.0.0.0 for all of them.',
  "worker.needsUrl": "A worker that sends mail needs the address to link to. Set ALLOT_URL, as the servers have it.",
  "worker.noServer": "No Allot is running on the data in {data}. Start allot serve first, or set DATABASE_URL.",
  "setting.oidcIncomplete": "{missing} is not set. Set all of {settings}, or none.",
  "setting.oidcIssuer": "OIDC_ISSUER is not an address. Give the provider’s, such as https://login.example.org.",
  "restore.zoneUnknown":
    "This backup's deadlines depend on the time zone of the Postgres that it came from, which may be {first}, {rival} or another. Nothing was restored. Name that zone with --zone. For the embedded database, it is the zone of the machine where Allot was first started.",
  "restore.newer": "this backup is from a newer Allot. Upgrade Allot, and restore it then.",
  "restore.inUse":
    "This installation is in use, and a backup goes only into an empty one, so nothing was changed. Name a new folder with --data, or a new database with DATABASE_URL.",
  "restore.changed": "The backup changed while it was being read, so nothing was restored. Try again.",
  "backup.neverRun":
    "Allot has never run on this database, so there is nothing to back up. Check DATABASE_URL or --data.",
  "database.checkPassword": "Check the user and the password in DATABASE_URL.",
  "database.checkHba": "Check the user and sslmode in DATABASE_URL against the server's pg_hba.conf.",
  "database.create": "Create it, or correct its name in DATABASE_URL.",
  "database.grant": "Make the user its owner, or grant CREATE on the database and on a schema in it.",
  "database.usePrimary": "Give DATABASE_URL the primary server, and not a standby.",
  "database.freeSpace": "Free some space on its disk, and try again.",
  "database.raiseConnections": "Raise max_connections: each server and worker needs up to 30.",
  "database.turnOnTls": "Turn TLS on there, or write sslmode=disable in DATABASE_URL.",
  "database.useCertificateName": "Use the host name that is on its certificate, or sslmode=verify-ca.",
  "database.addRootCertificate":
    "Add sslrootcert=FILE to DATABASE_URL, with the certificate of its authority. Or write sslmode=require, which encrypts without checking.",
  "database.checkSocket": "Check that it is running, and that DATABASE_URL has its socket's folder and its port.",
  "database.checkRunning": "Check that it is running, and that DATABASE_URL names a database of Allot's own.",
  "database.unusable": "The database at {url} cannot be used: {message}. {remedy}",
  "setting.databaseUrl":
    "DATABASE_URL is not usable. Write it as postgresql://user:password@host:5432/database, with one host, and with any @, /, # or % in the password percent-encoded.",
  "setting.databaseSchema": "DATABASE_URL names a schema. Remove that: Allot uses the first on its user's search path.",
  "setting.databaseFile": "DATABASE_URL: {name} is {file}, which cannot be read. Check its path and permissions.",
  "setting.sslMode": 'DATABASE_URL: sslmode is "{mode}". Give disable, prefer, require, verify-ca or verify-full.',
  "database.diskFull":
    "The database’s disk is full, so nothing was saved. Have some space freed where Allot runs, then try again.",
  "database.notMigrated": "The database is from an older Allot, or is new. Start this Allot on it once, and try again.",
  "database.encoding": "The database's encoding is {server_encoding}. Create it with ENCODING 'UTF8'.",
  "database.unknownMigration":
    "The database has the migration {name}, which this Allot does not know. Upgrade Allot, or use a database of its own.",
  "database.noSchema":
    "The database at {url} has no schema that this user may use. Create one with CREATE SCHEMA AUTHORIZATION and the user's name.",
  "database.pooler":
    "The database at {url} is behind a pooler, such as PgBouncer, in transaction or statement mode. Allot needs a session for each connection. Set pool_mode = session, or give DATABASE_URL the address of Postgres itself.",
  "setting.smtpUrl":
    "SMTP_URL is not usable. Write it as smtp://user:password@host:587, with any @, /, # or % in the password percent-encoded.",
  "setting.smtpFrom": "SMTP_FROM is not an address. Write it as allot@example.org, or Allot <allot@example.org>.",
  "setting.smtpPace":
    'SMTP_PER_MINUTE is "{given}". Give the most messages that your provider takes in a minute, or leave it unset for {usualPace}.',
  "setting.number": '{name} is "{given}". Give a whole number from {least} to {most}, or leave it unset for {usual}.',
} as const;
