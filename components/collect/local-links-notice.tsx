import type { ReactNode } from "react";
import { isLocalOnly, siteUrl } from "@/lib/web/secret-urls";
import { Notice } from "../ui/notice";

export function LocalLinksNotice(): ReactNode {
  if (!isLocalOnly()) return null;
  return (
    <Notice tone="warning">
      Links start with {siteUrl()}, which opens on this computer alone. For others to use them, start Allot with --host
      0.0.0.0, and ALLOT_URL set to an address that they can reach.
    </Notice>
  );
}
