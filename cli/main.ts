#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander";
import { InputError } from "../lib/base/errors";
import { LAYOUTS } from "../lib/files/write/layouts";
import { readZone } from "../lib/model/plan/setting-types";
import { version } from "../package.json";
import { asFlag, wholeNumberUpTo, withInputs } from "./options";

const BAD_INPUT = 2;

const dataOption = (): Option => new Option("--data <folder>", "where the database and secrets live").env("ALLOT_DATA");

const program = new Command("allot")
  .description("Assigns people to shifts and projects, filling the most places possible.")
  .version(version)
  .showHelpAfterError("Add --help to see what the command takes.")
  .exitOverride();

// Each subcommand loads on demand, so that `solve` needs neither Next.js nor a database.
withInputs(program.command("solve").description("find the best assignment"))
  .option("--out <file>", "write the result to a .csv file, an .xlsx workbook or an .ics calendar")
  .addOption(
    new Option(
      "--layout <layout>",
      "a row for each pair (the default), workers by jobs, a rota's workers by days, groups with their workers, or timetables or registers of sessions",
    ).choices(LAYOUTS),
  )
  .option("--json", "print the whole result as JSON")
  .action(async (files, options) => (await import("./solve")).solveCommand(files, options));

withInputs(program.command("read").description("show what is understood of the files, as clean tables"))
  .option("--out <folder>", "write the tables there as CSV files")
  .option("--json", "print the tables as JSON")
  .action(async (files, options) => (await import("./read")).readCommand(files, options));

withInputs(program.command("why").description("say why a worker does not get a job, and what granting it would cost"))
  .requiredOption("--worker <key>", "who asks")
  .requiredOption("--job <key>", "what they ask for")
  .option("--json", "print the answer as JSON")
  .action(async (files, options) => (await import("./why")).whyCommand(files, options));

withInputs(program.command("verify").description("recheck a result and its proof, or a rota's grid, without solving"))
  .option("--result <file.json>", "what `allot solve --json` printed, or a proof downloaded from the app")
  .action(async (files, options) => (await import("./verify")).verifyCommand(files, options));

program
  .command("serve")
  .description("run the web app")
  .addOption(
    new Option("--port <n>", "the port to listen on").env("PORT").argParser(wholeNumberUpTo(65535)).default(3000),
  )
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .option("--no-worker", "leave long runs and mail to `allot worker`")
  .addOption(dataOption())
  .addHelpText(
    "after",
    "\nSet DATABASE_URL to use an outside Postgres, ALLOT_URL behind a reverse proxy, and SMTP_URL to send mail.",
  )
  .action(async (options) => (await import("./serve")).serveCommand(options));

program
  .command("worker")
  .description("do the long runs and send the mail of the servers on the same database")
  .addOption(dataOption())
  .action(async (options) => (await import("./worker")).workerCommand(options));

program
  .command("backup")
  .description("write the whole database to one file, also while the app runs")
  .argument("<file>")
  .addOption(dataOption())
  .action(async (file, options) => (await import("./backup")).backupCommand(file, options));

program
  .command("restore")
  .description("load a backup into an empty installation")
  .argument("<file>")
  .option("--zone <name>", "the time zone of the Postgres that an older backup came from", asFlag(readZone))
  .addOption(dataOption())
  .action(async (file, options) => (await import("./restore")).restoreCommand(file, options));

program
  .command("reset-password")
  .description("give an account a new password, and print it")
  .argument("[email]", "the account's address, unless there is only one owner")
  .addOption(dataOption())
  .action(async (email, options) => (await import("./reset-password")).resetPasswordCommand(email, options));

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
