import type { Metadata } from "next";
import type { ReactNode } from "react";
import { OwnScreen } from "@/components/me/own-screen";

export const metadata: Metadata = { title: "Your page" };

/** The same empty page for everyone. It loads its data with the token after the address's #. */
export default function OwnPage(): ReactNode {
  return <OwnScreen />;
}
