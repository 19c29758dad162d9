import { signIn } from "next-auth/react";
import type { Reply } from "@/lib/web/reply";
import { UNANSWERED } from "../ui/use-action";

export async function signInWith(email: string, password: string): Promise<Reply<void>> {
  // By default the page's whole address is sent along, with any secret after its #.
  const answer = await signIn("credentials", { email, password, redirect: false, callbackUrl: "/plans" });
  if (answer?.error === "CredentialsSignin")
    return { ok: false, error: "The e-mail address or the password is wrong. Try again." };
  if (answer?.error && answer.error !== "Unavailable") return { ok: false, error: answer.error };
  return answer?.ok ? { ok: true, data: undefined } : UNANSWERED;
}
