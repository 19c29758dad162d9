import { randomBytes } from "node:crypto";
import path from "node:path";
import { assertProviderSettings } from "../lib/auth/provider";
import { readMailSettings } from "../lib/mail/settings";
import { InputError } from "../lib/plan/input-error";
import { prepareDatabase } from "../lib/store/migrate";
import { ROOT } from "./root";
import { defaultDataFolder, loadSecrets, makeDataFolder } from "./server/data-folder";
import { readProxies } from "./server/guards";
import { lockFolder } from "./server/lock";
import { startPostgres } from "./server/postgres";
import { Shutdown } from "./server/shutdown";
import { listen } from "./server/web";

interface ServeOptions {
  port: number;
  host: string;
  data?: string;
}

export async function serveCommand(options: ServeOptions): Promise<void> {
  const shutdown = new Shutdown();
  try {
    await shutdown.after(start(options, shutdown));
  } catch (error) {
    await shutdown.release();
    throw error;
  }
}

async function start({ port, host, data }: ServeOptions, shutdown: Shutdown): Promise<void> {
  const isDevelopment = process.env.ALLOT_DEV === "1";
  const publicUrl = readPublicUrl();
  const [mail, proxies] = [readMailSettings(), readProxies()];
  assertProviderSettings();
  const folder = makeDataFolder(data || defaultDataFolder(isDevelopment ? "allot-dev" : "allot"));
  const outsideUrl = process.env.DATABASE_URL;
  const lock = outsideUrl ? null : shutdown.own(await lockFolder(folder));
  const secrets = loadSecrets(folder);

  // The port comes before the database, so that one in use is reported at once.
  const web = await listen(host, port).then((listening) => shutdown.own(listening));
  const address = publicUrl ?? web.address;
  lock?.announce(address);
  const onDatabaseLost = (message: string): void => void shutdown.exit(1, message);
  const databaseUrl =
    outsideUrl || shutdown.own(await startPostgres(folder, secrets.databasePassword, onDatabaseLost)).url;
  const { hasOwner } = await prepareDatabase(databaseUrl, path.join(ROOT, "prisma/migrations"));

  const setupToken = web.isLoopback && !publicUrl ? "" : randomBytes(24).toString("base64url");
  Object.assign(process.env, {
    NODE_ENV: isDevelopment ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    NEXTAUTH_URL: address,
    NEXTAUTH_SECRET: secrets.authSecret,
    DATABASE_URL: databaseUrl,
    ALLOT_ROOT: ROOT,
    ALLOT_SETUP_TOKEN: setupToken,
  });
  if (mail) shutdown.own(await (await import("./server/queue")).startQueue(databaseUrl, mail));
  shutdown.own(await web.serveApp({ isDevelopment, proxies, isSecure: address.startsWith("https:") }));

  console.log(`Allot is running at ${address}`);
  if (setupToken && !hasOwner)
    console.log(`Create the owner's account with this one-time link: ${address}/setup?token=${setupToken}`);
  console.log(
    `${outsideUrl ? "Plans are kept in the database at DATABASE_URL" : `Your data is in ${folder}`}. Press Ctrl-C to stop.`,
  );
}

function readPublicUrl(): string | undefined {
  const given = process.env.ALLOT_URL;
  if (!given) return undefined;
  const url = URL.canParse(given) ? new URL(given) : null;
  if (url && /^https?:$/.test(url.protocol) && url.pathname === "/") return url.origin;
  throw new InputError(`ALLOT_URL is "${given}". Give an address with no path, such as https://allot.example.org.`);
}
