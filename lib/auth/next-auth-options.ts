import type { NextAuthOptions } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { RateLimitError } from "../base/errors";
import { DiskFullError, explainDiskFull } from "../db/disk-full";
import { closeSession, openSession, openSessionOf, SESSION_SECONDS } from "./authenticate";
import { CLIENT_HEADER } from "./headers";
import { issuer, oidcProvider, verifiedEmailIn, whyRefused, type Claims } from "./provider";

declare module "next-auth" {
  interface Session {
    id?: string;
  }
}

/** next-auth shows the visitor whatever message is thrown. */
function hideFault(thrown: unknown): never {
  const error = explainDiskFull(thrown);
  if (error instanceof RateLimitError || error instanceof DiskFullError) throw error;
  console.error(error);
  throw new Error("Unavailable");
}

/** next-auth cannot revoke its tokens, so a token's subject is a row in the database, which can be deleted. */
export const authOptions: NextAuthOptions = {
  session: { strategy: "jwt", maxAge: SESSION_SECONDS },
  pages: { signIn: "/sign-in", error: "/sign-in" },
  providers: [
    CredentialsProvider({
      credentials: { email: {}, password: {} },
      async authorize(credentials, { headers }) {
        const id = await openSession(credentials, String(headers?.[CLIENT_HEADER] ?? "")).catch(hideFault);
        return id === null ? null : { id };
      },
    }),
    ...(issuer() ? [oidcProvider()] : []),
  ],
  callbacks: {
    async signIn({ user, account, profile }) {
      if (account?.type !== "oauth") return true;
      const id = await openSessionOf(issuer(), user.id, verifiedEmailIn(profile as Claims)).catch(hideFault);
      if (id === null) console.warn(`OpenID Connect: a sign-in was refused, as ${whyRefused(profile as Claims)}`);
      // next-auth makes the token's subject of this same object.
      user.id = id ?? "";
      return id !== null;
    },
    session: ({ session, token }) => ({ id: token.sub, expires: session.expires }),
  },
  events: { signOut: async ({ token }) => (token.sub ? closeSession(token.sub) : undefined) },
  logger: {
    error(code, details) {
      // A cookie left by another installation on the same host only means "not signed in".
      // The details of a provider's failure can hold its tokens, so only the message is logged.
      if (code !== "JWT_SESSION_ERROR") console.error(code, ("error" in details ? details.error : details)?.message);
    },
  },
};
