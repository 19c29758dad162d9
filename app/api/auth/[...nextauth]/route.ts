import NextAuth from "next-auth";
import { authOptions } from "@/lib/auth/next-auth-options";

const handler: (request: Request, context: RouteContext<"/api/auth/[...nextauth]">) => Promise<Response> =
  NextAuth(authOptions);

export { handler as GET, handler as POST };
