import { useState, type ReactNode } from "react";
import type { Reply } from "@/lib/web/reply";
import { Button } from "../ui/button";
import { Form } from "../ui/form";

interface Props {
  label: string;
  /** What is lost. */
  warning: string;
  remove: () => Promise<Reply<unknown>>;
  done: () => void;
  children: ReactNode;
}

/** A form, with a way to remove what it edits that asks first. */
export function Removal({ label, warning, remove, done, children }: Props): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <div className="space-y-2">
      <div hidden={isAsking}>{children}</div>
      {isAsking && (
        <Form label="Remove" variant="danger" submit={remove} done={done} conflicted={done}>
          <p>{warning}</p>
        </Form>
      )}
      <Button className="w-full" onClick={() => setAsking(!isAsking)}>
        {isAsking ? "Keep it" : label}
      </Button>
    </div>
  );
}
