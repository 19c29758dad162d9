import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SupervisorScreen } from "@/components/supervisor-page/supervisor-screen";

export const metadata: Metadata = { title: "Your page" };

/** The same empty page for every supervisor. It loads its data with the token after the address's #. */
export default function SupervisorPage(): ReactNode {
  return <SupervisorScreen />;
}
