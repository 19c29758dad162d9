"use client";

import { ArrowRight } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { buttonStyle } from "../ui/button-style";

/** It gives way on the page that it leads to and during an import, which have main buttons of their own. */
export function NextLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  const path = usePathname();
  if (path === href || /\/import(-assignment)?$/.test(path)) return null;
  return (
    <Link href={href} prefetch={false} className={buttonStyle("primary")}>
      {children} <ArrowRight className="max-sm:hidden" />
    </Link>
  );
}
