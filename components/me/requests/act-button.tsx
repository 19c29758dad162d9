import type { ComponentProps, ReactNode } from "react";
import type { OwnActionInput } from "@/lib/model/plan/request-forms";
import { Button } from "../../ui/button";
import { useAction } from "../../ui/use-action";
import { useRequests } from "./requests-context";

interface Props extends Omit<ComponentProps<typeof Button>, "action"> {
  action: OwnActionInput;
  done?: () => void;
}

export function ActButton({ action, done, className = "", ...button }: Props): ReactNode {
  const { act } = useRequests();
  const { run, pending } = useAction();
  return (
    <Button
      {...button}
      className={`min-h-11 ${className}`}
      pending={pending}
      onClick={() => run(() => act(action), { done })}
    />
  );
}
