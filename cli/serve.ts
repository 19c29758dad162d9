import { createHmac } from "node:crypto";
import { assertProviderSettings } from "../lib/auth/provider";
import { newSecret } from "../lib/base/secret";
import { prepareDatabase } from "../lib/db/migrate";
import { resolveDatabaseUrl } from "../lib/db/outside-database";
import { sharedSecret } from "../lib/db/shared-secrets";
import { MIGRATIONS, ROOT } from "./root";
import { defaultDataFolder, loadSecrets, makeDataFolder, secretsIn } from "./server/data-folder";
import { readSettings } from "./server/environment";
import { readProxies } from "./server/guards";
import { lockFolder } from "./server/lock";
import { log, logMigrationWait, startLog } from "./server/log";
import { startPostgres } from "./server/postgres";
import { describePrograms } from "./server/postgres-programs";
import { untilStopped, type Shutdown } from "./server/shutdown";
import { workQueue } from "./server/start-queue";
import { listen } from "./server/web";

interface ServeOptions {
  port: number;
  host: string;
  data?: string;
  worker: boolean;
}

export const serveCommand = (options: ServeOptions): Promise<void> =>
  untilStopped((shutdown) => start(options, shutdown));

async function start({ port, host, data, worker }: ServeOptions, shutdown: Shutdown): Promise<void> {
  const isDevelopment = process.env.ALLOT_DEV === "1";
  const settings = readSettings();
  const proxies = readProxies();
  const { publicUrl } = settings;
  assertProviderSettings();
  const outsideUrl = process.env.DATABASE_URL ?? "";
  const named = data || defaultDataFolder(isDevelopment ? "allot-dev" : "allot");
  const folder = outsideUrl ? named : makeDataFolder(named);
  const lock = outsideUrl ? null : shutdown.own(await lockFolder(folder));

  // The port comes before the database, so that one in use is reported at once.
  const web = await listen(host, port).then((listening) => shutdown.own(listening));
  const address = publicUrl ?? web.address;
  lock?.announce(address);
  const onDatabaseLost = (message: string): void => void shutdown.exit(1, message);
  const embedded = outsideUrl
    ? null
    : shutdown.own(await startPostgres(folder, loadSecrets(folder).databasePassword, onDatabaseLost));
  const databaseUrl = embedded?.url ?? (await resolveDatabaseUrl(outsideUrl));
  const { hasOwner } = await prepareDatabase(databaseUrl, MIGRATIONS, logMigrationWait);
  Object.assign(process.env, {
    NODE_ENV: isDevelopment ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    NEXTAUTH_URL: address,
    DATABASE_URL: databaseUrl,
    ALLOT_ROOT: ROOT,
  });

  // The first server of an outside database gives it the secret of its folder, if it has one, so that sessions go on.
  const own = secretsIn(folder)?.authSecret ?? newSecret();
  const secret = outsideUrl ? await sharedSecret("session", own) : own;
  const setupToken =
    web.isLoopback && !publicUrl ? "" : createHmac("sha256", secret).update("setup").digest("base64url");
  Object.assign(process.env, { NEXTAUTH_SECRET: secret, ALLOT_SETUP_TOKEN: setupToken });
  if (worker) await workQueue(databaseUrl, settings, shutdown);
  shutdown.own(await web.serveApp({ isDevelopment, proxies, publicUrl }));

  if (!isDevelopment) startLog(settings.logLevel);
  log.info({ address: web.address, isWorker: worker, postgres: embedded?.programs }, "serving");
  console.log(`Allot is running at ${address}`);
  if (setupToken && !hasOwner)
    console.log(`Create the owner's account with this one-time link: ${address}/setup?token=${setupToken}`);
  if (embedded) console.log(describePrograms(embedded.programs));
  console.log(
    `${outsideUrl ? "Plans are kept in the database at DATABASE_URL" : `Your data is in ${folder}`}. Press Ctrl-C to stop.`,
  );
}
