import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import Provider from "oidc-provider";

/** A real OpenID Connect provider on loopback. It signs in whoever `user` is, and gives the address only when asked. */
export async function startProvider() {
  const server = http.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const user = { sub: "", email: "", email_verified: true };
  return {
    user,
    env: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: "allot", OIDC_CLIENT_SECRET: "a secret", OIDC_NAME: "Campus" },
    /** Allot's address is known only once it runs. */
    register(allot: string) {
      const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" });
      const provider = new Provider(issuer, {
        clients: [
          { client_id: "allot", client_secret: "a secret", redirect_uris: [`${allot}/api/auth/callback/oidc`] },
        ],
        claims: { email: ["email", "email_verified"] },
        cookies: { keys: ["a key"] },
        jwks: { keys: [key] },
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
        features: { devInteractions: { enabled: false } },
        findAccount: (_context, accountId) => ({ accountId, claims: () => user }),
      });
      server.on("request", async (request, response) => {
        if (!request.url.startsWith("/interaction/")) return provider.callback()(request, response);
        const grant = new provider.Grant({ accountId: user.sub, clientId: "allot" });
        grant.addOIDCScope("openid email");
        const result = { login: { accountId: user.sub }, consent: { grantId: await grant.save() } };
        await provider.interactionFinished(request, response, result);
      });
    },
    stop: () => server.close().closeAllConnections(),
  };
}
