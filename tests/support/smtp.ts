import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export type Smtp = Awaited<ReturnType<typeof startSmtp>>;

/**
 * A real SMTP server on loopback. `refusals` gives a recipient the codes or whole lines to answer with, one for each
 * try. With a certificate, it takes a login only after STARTTLS.
 */
export async function startSmtp(certificate?: { key: string; cert: string }) {
  const logins = [];
  const inbox = [];
  const pauses = [];
  const refusals = new Map<string, (number | string)[]>();
  const server = new SMTPServer({
    ...(certificate ?? { disabledCommands: ["STARTTLS"], allowInsecureAuth: true }),
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth({ username, password }, { secure }, done) {
      logins.push({ isSecure: secure, isAccepted: password === "p@ss" });
      return password === "p@ss" ? done(null, { user: username }) : done(new Error("Wrong password"));
    },
    onRcptTo({ address }, _session, done) {
      const refusal = refusals.get(address)?.shift();
      const words = String(refusal).slice(4) || "Not for this mailbox";
      done(refusal && Object.assign(new Error(words), { responseCode: parseInt(refusal) }));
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
  const trust = certificate ? `?tls.ca=${encodeURIComponent(certificate.cert)}` : "";
  return {
    url: `smtp://allot%40example.org:p%40ss@127.0.0.1:${server.server.address().port}${trust}`,
    logins,
    inbox,
    refusals,
    /** Each runs once, between a message's arrival and the answer that it was taken. */
    pauses,
    to: (address: string) => inbox.filter(({ to }) => to === address),
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
