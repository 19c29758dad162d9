import { postmanFor } from "../../lib/mail/postman";
import type { MailSettings } from "../../lib/mail/settings";
import { MAIL_TASK } from "../../lib/store/queue";
import { runQueue } from "../../lib/store/queue-runner";
import type { Stoppable } from "./shutdown";

const AT_ONCE = 2;

export async function startQueue(databaseUrl: string, mail: MailSettings): Promise<Stoppable> {
  const postman = postmanFor(mail);
  const tasks = { [MAIL_TASK]: (payload: unknown) => postman.deliver((payload as { id: number }).id) };
  const runner = await runQueue(databaseUrl, tasks, AT_ONCE);
  return { stop: () => runner.stop().finally(postman.close) };
}
