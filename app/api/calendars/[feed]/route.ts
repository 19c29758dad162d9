import { clientOf } from "@/lib/auth/headers";
import { passOf } from "@/lib/auth/link";
import { shareCalendar } from "@/lib/files/write/calendar";
import { getFeed } from "@/lib/store/answers";
import { downloadOf } from "@/lib/web/download";
import { answering, type Handler } from "@/lib/web/route";

export const GET: Handler<{ feed: string }> = ({ headers }, { params }) =>
  answering(async () => {
    const pass = await passOf("feedToken", (await params).feed.replace(/\.ics$/, ""), clientOf(headers));
    const { planId, share, ...options } = await getFeed(pass);
    return downloadOf({
      name: options.name,
      format: "ics",
      body: [shareCalendar(share, { ...options, source: planId })],
    });
  });
