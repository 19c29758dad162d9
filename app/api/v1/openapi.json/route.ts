import { openApiDocument } from "@/lib/api/openapi";

export const dynamic = "force-dynamic";

/** Public: it describes the API, and holds nobody's data. */
export const GET = (): Response => Response.json(openApiDocument());
