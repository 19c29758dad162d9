import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ConfirmScreen } from "@/components/sign-up/confirm-screen";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";

export const metadata: Metadata = { title: word(fact("signUp.title")) };

export default function ConfirmPage(): ReactNode {
  return <ConfirmScreen />;
}
