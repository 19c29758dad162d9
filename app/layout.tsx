import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Toasts } from "@/components/ui/toasts";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Allot", template: "%s · Allot" },
  description: "Assigns people to shifts and projects, filling the most places possible.",
};

// Every page depends on who asks or on the database, which the build has neither of.
export const dynamic = "force-dynamic";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        {children}
        <Toasts />
      </body>
    </html>
  );
}
