import type { NextAuthOptions } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { closeSession, openSession, SESSION_SECONDS } from "./access";

declare module "next-auth" {
  interface Session {
    id?: string;
  }
}

/** next-auth cannot revoke its tokens, so a token's subject is a row in the database, which can be deleted. */
export const authOptions: NextAuthOptions = {
  session: { strategy: "jwt", maxAge: SESSION_SECONDS },
  pages: { signIn: "/sign-in", error: "/sign-in" },
  providers: [
    CredentialsProvider({
      credentials: { email: {}, password: {} },
      async authorize(credentials) {
        // next-auth would show the visitor whatever message is thrown here.
        const id = await openSession(credentials).catch((error: unknown) => {
          console.error(error);
          throw new Error("Unavailable");
        });
        return id === null ? null : { id };
      },
    }),
  ],
  callbacks: { session: ({ session, token }) => ({ id: token.sub, expires: session.expires }) },
  events: { signOut: async ({ token }) => (token.sub ? closeSession(token.sub) : undefined) },
  logger: {
    error(code, details) {
      // A cookie left by another installation on the same host only means "not signed in".
      if (code !== "JWT_SESSION_ERROR") console.error(code, details);
    },
  },
};
