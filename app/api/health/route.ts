import { isDatabaseUp } from "@/lib/db/health";

export const dynamic = "force-dynamic";

/** Public: it tells only whether the server can reach its database. */
export async function GET(): Promise<Response> {
  const ok = await isDatabaseUp();
  return Response.json({ ok }, { status: ok ? 200 : 503 });
}
