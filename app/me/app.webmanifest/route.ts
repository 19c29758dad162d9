import { manifestOf } from "@/components/me/home-screen/manifest";

export function GET(request: Request): Response {
  const manifest = manifestOf(new URL(request.url).searchParams.get("start") === "page");
  return Response.json(manifest, { headers: { "Content-Type": "application/manifest+json" } });
}
