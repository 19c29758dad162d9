import { clientOf } from "@/lib/auth/headers";
import { passOf } from "@/lib/auth/link-pass";
import { getFeed } from "@/lib/features/collect/answers";
import { shareCalendar } from "@/lib/files/write/ical";
import { downloadOf } from "@/lib/web/download";
import { answering, type Handler } from "@/lib/web/route";

export const GET: Handler<{ feed: string }> = ({ headers }, { params }) =>
  answering(async () => {
    const pass = await passOf("feedToken", (await params).feed.replace(/\.ics$/, ""), clientOf(headers));
    const { planId, share, wording, ...options } = await getFeed(pass);
    return downloadOf({
      name: options.name,
      format: "ics",
      body: [shareCalendar(share, { ...options, source: planId }, wording)],
    });
  });
