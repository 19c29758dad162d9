import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ResetScreen } from "@/components/auth/reset-screen";
import { canMail } from "@/lib/web/can-mail";

export const metadata: Metadata = { title: "Reset your password" };

export default function ResetPage(): ReactNode {
  return <ResetScreen canMail={canMail()} />;
}
