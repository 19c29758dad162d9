import type { ReactNode } from "react";
import { API_ROOT } from "@/lib/api/endpoints";
import { listTokens } from "@/lib/features/team/tokens";
import { load } from "@/lib/web/page";
import { PageTitle } from "../shell/page-title";
import { Badge } from "../ui/badge";
import { EmptyState } from "../ui/empty-state";
import { LocalTime } from "../ui/local-time";
import { NewTokenButton, RevokeTokenButton } from "./token-buttons";

export async function TokensScreen(): Promise<ReactNode> {
  const tokens = await load(listTokens);
  const lead = (
    <>
      A token lets a program work in this workspace in your name.{" "}
      <a href={`${API_ROOT}/openapi.json`} className="link">
        The OpenAPI document
      </a>{" "}
      lists what it can do.
    </>
  );
  return (
    <>
      <PageTitle title="API tokens" lead={lead}>
        <NewTokenButton />
      </PageTitle>
      {tokens.length === 0 ? (
        <EmptyState title="No tokens" lead="Make one for each program, so that you can revoke it alone." />
      ) : (
        <ul aria-label="API tokens" className="card divide-y">
          {tokens.map(({ id, name, email, mayEdit, usedAt }) => (
            <li key={id} className="flex items-center gap-2 py-2.5 pr-2 pl-4">
              <div className="min-w-0 grow">
                <span className="font-medium">{name}</span> {!mayEdit && <Badge>Reads only</Badge>}
                <p className="text-muted">
                  {email} ·{" "}
                  {usedAt ? (
                    <>
                      Last used <LocalTime time={usedAt} />
                    </>
                  ) : (
                    "Never used"
                  )}
                </p>
              </div>
              <RevokeTokenButton id={id} name={name} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
