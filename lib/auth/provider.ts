/** Sign-in through an OpenID Connect provider, where the environment names one. */
import type { OAuthConfig } from "next-auth/providers/oauth";
import { InputError } from "../plan/input-error";

export interface Claims {
  sub: string;
  email?: string;
  email_verified?: boolean | string;
}

const SETTINGS = ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"];

export const issuer = (): string => (process.env.OIDC_ISSUER ?? "").replace(/\/$/, "");

/** What the sign-in button calls it. Null with no provider. */
export const providerName = (): string | null => (issuer() ? process.env.OIDC_NAME || "single sign-on" : null);

export function assertProviderSettings(): void {
  const missing = SETTINGS.filter((name) => !process.env[name]);
  if (missing.length === SETTINGS.length) return;
  if (missing.length > 0) throw new InputError(`${missing[0]} is not set. Set all of ${SETTINGS.join(", ")}, or none.`);
  if (!/^https?:\/\/\S+$/.test(issuer()))
    throw new InputError("OIDC_ISSUER is not an address. Give the provider’s, such as https://login.example.org.");
}

/** Some providers never say that an address is verified, and whoever runs Allot must then vouch for them. */
export function verifiedEmailIn({ email, email_verified: isVerified }: Claims): string | undefined {
  const isTrusted = isVerified === undefined && process.env.OIDC_TRUST_EMAIL === "1";
  return isTrusted || String(isVerified) === "true" ? email : undefined;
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
  userinfo: {
    // A provider may put the address in the ID token, or give it only when asked.
    async request({ client, tokens }) {
      const set = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
      return set.claims().email ? set.claims() : client.userinfo(set);
    },
  },
  profile: ({ sub }) => ({ id: sub }),
});
