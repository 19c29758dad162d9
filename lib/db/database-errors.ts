/** What to tell whoever runs Allot, when Postgres cannot be reached or refuses. */
import { InputError } from "../base/errors";
import { fact, type Fact } from "../wording/fact";
import { placeOf } from "./database-url";

export const NO_TLS = /does not support SSL/;

/** Each pattern is tried on the error's code and its message. */
const REMEDIES: [RegExp, Fact][] = [
  [/^28P01|password/i, fact("database.checkPassword")],
  [/^28000/, fact("database.checkHba")],
  [/^3D000/, fact("database.create")],
  [/^42501/, fact("database.grant")],
  [/^25006/, fact("database.usePrimary")],
  [/^53100/, fact("database.freeSpace")],
  [/^53300/, fact("database.raiseConnections")],
  [NO_TLS, fact("database.turnOnTls")],
  [/^ERR_TLS_CERT_ALTNAME/, fact("database.useCertificateName")],
  [/certificate/i, fact("database.addRootCertificate")],
  [/^ENOENT/, fact("database.checkSocket")],
];

const USUAL_REMEDY = fact("database.checkRunning");

export function databaseError(url: string, { code = "", message }: NodeJS.ErrnoException): InputError {
  const remedy = REMEDIES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ?? USUAL_REMEDY;
  return new InputError(fact("database.unusable", { url: placeOf(url), message: message || code, remedy }));
}
