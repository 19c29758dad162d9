/** What a worker's page and a supervisor's have in common. */
import { useEffect, type ReactNode } from "react";
import { fact } from "@/lib/wording/fact";
import { word } from "@/lib/wording/word";
import { Doorway } from "../auth/doorway";
import { Button } from "../ui/button";
import { Logo } from "../ui/logo";
import { useFragment } from "../ui/use-fragment";

/** How long a page that is left open can show something that has changed. */
const RENEW_MS = 60_000;

export const LOADING = <Doorway title={word(fact("phone.opening"))} />;

export function NotWhole({ children }: { children?: ReactNode }): ReactNode {
  return (
    <Doorway title={word(fact("phone.notWhole"))} lead={word(fact("phone.notWhole.lead"))}>
      {children}
    </Doorway>
  );
}

interface TokenProps {
  page: (props: { token: string }) => ReactNode;
  /** For an address that has no token. */
  without?: ReactNode;
}

export function WithToken({ page: Page, without = <NotWhole /> }: TokenProps): ReactNode {
  const token = useFragment();
  if (token === "") return without;
  return token === null ? LOADING : <Page key={token} token={token} />;
}

export function Refused({
  error,
  status,
  children,
}: {
  error: string;
  status?: number;
  children?: ReactNode;
}): ReactNode {
  return (
    <Doorway title={word(fact("phone.refused"))} lead={error}>
      {children}
      {status !== 401 && (
        <Button variant="primary" className="w-full" onClick={() => location.reload()}>
          {word(fact("phone.tryAgain"))}
        </Button>
      )}
    </Doorway>
  );
}

export function PageHead({ plan, name }: { plan: string; name: string }): ReactNode {
  return (
    <div>
      <Logo />
      <h1 className="mt-5 text-2xl font-semibold tracking-tight">{plan}</h1>
      <p className="text-muted">{word(fact("phone.owner", { name }))}</p>
    </div>
  );
}

/** Calls `renew` when the page comes back into view and, if `isTimed`, now and then. Returns what stops that. */
export function renewing(renew: () => Promise<void>, isTimed: boolean): () => void {
  const onChance = (): void => void (document.hidden || renew());
  const timer = isTimed ? setInterval(onChance, RENEW_MS) : undefined;
  document.addEventListener("visibilitychange", onChance);
  return () => {
    clearInterval(timer);
    document.removeEventListener("visibilitychange", onChance);
  };
}

export function useLeaveWarning(isUnsaved: boolean): void {
  useEffect(() => {
    if (!isUnsaved) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isUnsaved]);
}
