import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export type Smtp = Awaited<ReturnType<typeof startSmtp>>;

/** A real SMTP server on loopback. `refusals` gives a recipient the codes to answer with, one for each try. */
export async function startSmtp() {
  const inbox = [];
  const pauses = [];
  const refusals = new Map<string, number[]>();
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) =>
      password === "p@ss" ? done(null, { user: username }) : done(new Error("Wrong password")),
    onRcptTo({ address }, _session, done) {
      const responseCode = refusals.get(address)?.shift();
      done(responseCode && Object.assign(new Error("Not for this mailbox"), { responseCode }));
    },
    async onData(stream, { envelope }, done) {
      const { subject, text, html, replyTo, headers } = await simpleParser(stream);
      const to = envelope.rcptTo.map(({ address }) => address).join();
      inbox.push({ to, subject, text, html, headers, replyTo: replyTo?.text, link: /http\S+#\S+/.exec(text)?.[0] });
      await pauses.shift()?.();
      done();
    },
  }).on("error", () => {});
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `smtp://allot%40example.org:p%40ss@127.0.0.1:${server.server.address().port}`,
    inbox,
    refusals,
    /** Each runs once, between a message's arrival and the answer that it was taken. */
    pauses,
    to: (address: string) => inbox.filter(({ to }) => to === address),
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
