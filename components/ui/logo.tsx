import Image from "next/image";
import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <span className="flex items-center gap-2 text-lg font-semibold tracking-tight">
      <Image src="/icon.svg" alt="" width={28} height={28} loading="eager" />
      Allot
    </span>
  );
}
