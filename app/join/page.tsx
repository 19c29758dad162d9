import type { Metadata } from "next";
import type { ReactNode } from "react";
import { JoinScreen } from "@/components/auth/join-screen";
import { providerName } from "@/lib/auth/provider";

export const metadata: Metadata = { title: "Join" };

export default function JoinPage(): ReactNode {
  return <JoinScreen provider={providerName()} />;
}
