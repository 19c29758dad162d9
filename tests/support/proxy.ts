import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import selfsigned from "selfsigned";

/** Adds TLS, gives each request to the next of `servers`, and sends its own Host on, as nginx does unless told. */
export async function startProxy() {
  const { private: key, cert } = await selfsigned.generate([{ name: "commonName", value: "localhost" }], {
    keyType: "ec",
  });
  const servers: string[] = [];
  let turn = 0;
  const proxy = https.createServer({ key, cert }, (request, response) => {
    const target = new URL(request.url, servers[turn++ % servers.length]);
    const forwarded = {
      host: target.host,
      "x-forwarded-for": request.socket.remoteAddress,
      "x-forwarded-proto": "https",
    };
    const onward = http.request(
      target,
      { method: request.method, headers: { ...request.headers, ...forwarded } },
      (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on("error", () => response.destroy()));
    response.on("close", () => onward.destroy());
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return { url: `https://127.0.0.1:${proxy.address().port}`, servers, stop: () => proxy.close().closeAllConnections() };
}
