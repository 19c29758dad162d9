import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");
/** The package test names an installed copy. */
const COMMAND = process.env.ALLOT_COMMAND ?? path.join(ROOT, "dist/allot.js");

/** The tests' own environment, without settings that would point Allot at a real installation. */
function environment(extra: Record<string, string> = {}) {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(ALLOT_(?!POSTGRES$|CACHE$)|SMTP_|OIDC_|DATABASE_URL$|PORT$|NODE_ENV$)/.test(name),
  );
  // Node.js reads any extra certificates at every start, which is slow, and no test reaches another host.
  return { ...Object.fromEntries(own), NODE_EXTRA_CA_CERTS: undefined, SMTP_PER_MINUTE: "100000", ...extra };
}

export function runAllot(cwd: string, args: string[], env?: Record<string, string>) {
  return spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    env: environment(env),
    encoding: "utf8",
    timeout: 60_000,
    maxBuffer: 2 ** 28,
  });
}

export type Server = Awaited<ReturnType<typeof startAllot>>;

/** Runs the built `allot serve` on a free port, and waits until it is ready. */
export const startAllot = (data: string, args: string[] = [], env?: Record<string, string>) =>
  launch(["serve", "--port", "0", ...args], data, env);

export const startWorker = (data: string, env?: Record<string, string>) => launch(["worker"], data, env);

async function launch(args: string[], data: string, env?: Record<string, string>) {
  const child = spawn(process.execPath, [COMMAND, ...args, "--data", data], { env: environment(env) });
  const exited = once(child, "exit");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => (output += text).includes("Ctrl-C") && resolve());
    }
    child.on("close", () => reject(new Error(`allot ${args[0]} ended:\n${output}`)));
  });
  return {
    url: /running at (\S+)/.exec(output)?.[1] ?? "",
    data,
    pid: child.pid,
    output: () => output,
    log: () => output.split("\n").flatMap((line) => (/^\{.*\}$/.test(line) ? JSON.parse(line) : [])),
    exited,
    async stop(signal: NodeJS.Signals = "SIGINT") {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

/** The process id and the address of the embedded Postgres that runs on this data. */
export function embeddedPostgres(data: string) {
  const [pid, , , port] = fs.readFileSync(path.join(data, "postgres/postmaster.pid"), "utf8").split("\n");
  const { databasePassword } = JSON.parse(fs.readFileSync(path.join(data, "secrets.json"), "utf8"));
  return { pid: Number(pid), url: `postgresql://allot:${databasePassword}@127.0.0.1:${port}/allot` };
}
