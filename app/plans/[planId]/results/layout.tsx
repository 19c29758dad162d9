import type { ReactNode } from "react";
import { Editor } from "@/components/rota/editor";

export default function ResultsLayout({ children }: { children: ReactNode }): ReactNode {
  return <Editor>{children}</Editor>;
}
