import { manifestOf } from "@/components/me/home-screen/manifest";
import { wordingFor } from "@/lib/wording/phrasebooks";

export function GET(request: Request): Response {
  const query = new URL(request.url).searchParams;
  const wording = wordingFor({ language: query.get("language") ?? "en", kind: "staff" });
  const manifest = manifestOf(query.get("start") === "page", wording);
  return Response.json(manifest, { headers: { "Content-Type": "application/manifest+json" } });
}
