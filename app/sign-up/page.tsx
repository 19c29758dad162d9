import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SignUpScreen } from "@/components/sign-up/sign-up-screen";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";

export const metadata: Metadata = { title: word(fact("signUp.title")) };

/** The same empty page for every plan. It loads its data with the token after the address's #. */
export default function SignUpPage(): ReactNode {
  return <SignUpScreen />;
}
