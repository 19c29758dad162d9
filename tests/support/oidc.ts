import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import Provider from "oidc-provider";

interface Habits {
  algorithm?: string;
  /** The claims that the ID token has. By default the address is given only when asked. */
  inIdToken?: string[];
  /** What userinfo says otherwise than the ID token. */
  inUserinfo?: object;
  /** Runs before the provider answers a request, and may answer in its place by returning true. */
  intercept?: (request: http.IncomingMessage, response: http.ServerResponse) => unknown;
}

export const newSigningKeys = () =>
  [generateKeyPairSync("rsa", { modulusLength: 2048 }), generateKeyPairSync("ec", { namedCurve: "P-256" })].map(
    ({ privateKey }, at) => ({ ...privateKey.export({ format: "jwk" }), kid: `key${at}` }),
  );

/** A real OpenID Connect provider on loopback. It signs in whoever `user` is. */
export async function startProvider() {
  const server = http.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const user = { sub: "", email: "", email_verified: true };
  const keys = newSigningKeys();
  return {
    user,
    env: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: "allot", OIDC_CLIENT_SECRET: "a secret", OIDC_NAME: "Campus" },
    /** Allot's address is known only once it runs. A later call replaces the provider. */
    register(allot: string, { algorithm = "RS256", inIdToken = [], inUserinfo, intercept }: Habits = {}) {
      const claims = (use) =>
        use === "userinfo"
          ? { ...user, ...inUserinfo }
          : Object.fromEntries(["sub", ...inIdToken].map((name) => [name, user[name]]));
      const provider = new Provider(issuer, {
        clients: [
          {
            client_id: "allot",
            client_secret: "a secret",
            redirect_uris: [`${allot}/api/auth/callback/oidc`],
            id_token_signed_response_alg: algorithm,
          },
        ],
        claims: { email: ["email", "email_verified", "xms_edov"] },
        conformIdTokenClaims: false,
        cookies: { keys: ["a key"] },
        jwks: { keys },
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
        features: { devInteractions: { enabled: false } },
        findAccount: (_context, accountId) => ({ accountId, claims }),
      });
      server.removeAllListeners("request").on("request", async (request, response) => {
        if (await intercept?.(request, response)) return;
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
