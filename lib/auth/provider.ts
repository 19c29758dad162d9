/** Sign-in through an OpenID Connect provider, where the environment names one. */
import type { OAuthConfig } from "next-auth/providers/oauth";
import { InputError } from "../base/errors";
import { fact } from "../wording/fact";
import { exchangeCode } from "./provider-tokens";

export interface Claims {
  sub: string;
  email?: string;
  email_verified?: boolean | string;
  /** Microsoft Entra's word that the owner of the address's domain vouches for it. */
  xms_edov?: boolean | string | number;
}

const SETTINGS = ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"];

/** For each request to the provider. The library's own limit is 3.5 seconds. */
const TIMEOUT_MS = 20_000;

export const issuer = (): string => (process.env.OIDC_ISSUER ?? "").replace(/\/$/, "");

/** What the sign-in button calls it. Null with no provider. */
export const providerName = (): string | null => (issuer() ? process.env.OIDC_NAME || "single sign-on" : null);

export function assertProviderSettings(): void {
  const missing = SETTINGS.filter((name) => !process.env[name]);
  if (missing.length === SETTINGS.length) return;
  if (missing.length > 0)
    throw new InputError(fact("setting.oidcIncomplete", { missing: missing[0], settings: SETTINGS.join(", ") }));
  if (!/^https?:\/\/\S+$/.test(issuer())) throw new InputError(fact("setting.oidcIssuer"));
}

/** Undefined where the provider does not say. */
function isVerified(claims: Claims): boolean | undefined {
  const said = claims.email_verified ?? claims.xms_edov ?? undefined;
  return said === undefined ? undefined : /^(true|1)$/i.test(String(said));
}

/** Some providers never say that an address is verified, and whoever runs Allot must then vouch for them. */
export const verifiedEmailIn = (claims: Claims): string | undefined =>
  (isVerified(claims) ?? process.env.OIDC_TRUST_EMAIL === "1") ? claims.email : undefined;

/** For the log, so it names nobody. */
export function whyRefused(claims: Claims): string {
  if (!claims.email) return "the provider gave no e-mail address. Have it release the email claim to Allot.";
  if (verifiedEmailIn(claims))
    return "the address has no account or invitation, or its account belongs to another of the provider’s users.";
  return isVerified(claims) === false
    ? "the provider says that the address is not verified."
    : "the provider sent neither email_verified nor xms_edov. Have it send one, or see OIDC_TRUST_EMAIL.";
}

/** The provider's word counts only for the address that it came with. */
function merged(token: Claims, userinfo: Claims): Claims {
  const isOtherAddress = token.email && token.email.toLowerCase() !== userinfo.email?.toLowerCase();
  if (!isOtherAddress) return { ...token, ...userinfo };
  return userinfo.email && isVerified(userinfo) ? userinfo : token;
}

export const oidcProvider = (): OAuthConfig<Claims> => ({
  id: "oidc",
  name: providerName() ?? "",
  type: "oauth",
  wellKnown: `${issuer()}/.well-known/openid-configuration`,
  clientId: process.env.OIDC_CLIENT_ID,
  clientSecret: process.env.OIDC_CLIENT_SECRET,
  authorization: { params: { scope: "openid email" } },
  idToken: true,
  checks: ["pkce", "state", "nonce"],
  httpOptions: { timeout: TIMEOUT_MS },
  token: { request: exchangeCode },
  userinfo: {
    // A provider may put the address, and its word on it, in the ID token, or give either only when asked.
    async request({ client, tokens }) {
      const set = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
      const claims: Claims = set.claims();
      if (claims.email && isVerified(claims) !== undefined) return claims;
      try {
        return merged(claims, await client.userinfo(set));
      } catch (error) {
        // Some providers refuse every such request, and the ID token may be enough.
        if (!claims.email) throw error;
        console.warn(`OpenID Connect: the provider’s userinfo could not be read: ${(error as Error).message}`);
        return claims;
      }
    },
  },
  profile: ({ sub }) => ({ id: sub }),
});
