/**
 * Exchanges the code for tokens. openid-client checks an ID token against one algorithm, which must be named
 * beforehand, while a provider may list several and choose among them for each of its clients.
 */
import type { TokenEndpointHandler } from "next-auth/providers/oauth";

type Exchange = NonNullable<TokenEndpointHandler["request"]>;
type Client = Parameters<Exchange>[0]["client"];
type Tokens = Awaited<ReturnType<Client["grant"]>>;

/** Every provider must support it, so one need not list it. */
const USUAL_ALGORITHM = "RS256";

export const exchangeCode: Exchange = async ({ client, provider, params, checks }) => {
  // A code works once, so a second check reuses the provider's answer.
  let answer: Promise<Tokens> | undefined;
  const checkWith = (algorithm: string): Promise<Tokens> => {
    const checker = new client.issuer.Client({ ...client.metadata, id_token_signed_response_alg: algorithm });
    // next-auth sets its allowance for the clocks' difference under a symbol.
    for (const symbol of Object.getOwnPropertySymbols(client))
      Reflect.set(checker, symbol, Reflect.get(client, symbol));
    checker.grant = (...request) => (answer ??= client.grant(...request));
    return checker.callback(provider.callbackUrl, params, checks);
  };
  try {
    return { tokens: await checkWith(USUAL_ALGORITHM) };
  } catch (error) {
    const algorithm = algorithmOf((await answer)?.id_token);
    const listed = client.issuer.metadata.id_token_signing_alg_values_supported;
    if (algorithm === "none" || !Array.isArray(listed) || !listed.includes(algorithm)) throw error;
    return { tokens: await checkWith(algorithm) };
  }
};

function algorithmOf(idToken: string = ""): string {
  try {
    return String((JSON.parse(String(Buffer.from(idToken.split(".")[0], "base64url"))) as { alg?: unknown }).alg);
  } catch {
    return "none";
  }
}
