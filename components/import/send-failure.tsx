import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import type { Preview } from "./send-files";

export function SendFailure({ of: { reply, isStale, retry } }: { of: Preview<unknown> }): ReactNode {
  if (reply?.ok !== false) return null;
  const again = retry && (
    <Button pending={isStale} onClick={retry}>
      Try again
    </Button>
  );
  return (
    <Notice tone="error" action={again}>
      {reply.error}
    </Notice>
  );
}
