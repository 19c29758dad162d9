import { bearerOf, clientOf } from "../auth/headers";
import { passOf, type Pass } from "../auth/link";
import { answering, type Handler } from "./route";

/** A route for a worker's page, which sends its link's token as a bearer token. No cookie counts here. */
export function linkRoute(handle: (pass: Pass, request: Request) => Promise<unknown>): Handler<object> {
  return (request) =>
    answering(async () => {
      const pass = await passOf(
        "token",
        bearerOf(request.headers),
        clientOf(request.headers),
        request.method === "PUT",
      );
      return Response.json(
        { ok: true, data: await handle(pass, request) },
        { headers: { "Cache-Control": "no-store" } },
      );
    });
}
