import Link from "next/link";
import type { ReactNode } from "react";
import { Doorway } from "@/components/auth/doorway";
import { buttonStyle } from "@/components/ui/button-style";

export default function NotFound(): ReactNode {
  return (
    <Doorway title="There is nothing here" lead="The plan or result may have been deleted, or the address is mistyped.">
      <Link href="/plans" className={buttonStyle("primary", "w-full")}>
        Back to your plans
      </Link>
    </Doorway>
  );
}
