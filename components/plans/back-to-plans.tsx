import { ChevronLeft } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

export function BackToPlans(): ReactNode {
  return (
    <Link
      href="/plans"
      className="-ml-1 inline-flex items-center rounded py-0.5 text-muted hover:text-ink print:hidden"
    >
      <ChevronLeft className="size-4" /> Plans
    </Link>
  );
}
