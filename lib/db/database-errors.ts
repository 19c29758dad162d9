/** What to tell whoever runs Allot, when Postgres cannot be reached or refuses. */
import { InputError } from "../base/errors";
import { placeOf } from "./database-url";

export const NO_TLS = /does not support SSL/;

/** Each pattern is tried on the error's code and its message. */
const REMEDIES: [RegExp, string][] = [
  [/^28P01|password/i, "Check the user and the password in DATABASE_URL."],
  [/^28000/, "Check the user and sslmode in DATABASE_URL against the server's pg_hba.conf."],
  [/^3D000/, "Create it, or correct its name in DATABASE_URL."],
  [/^42501/, "Make the user its owner, or grant CREATE on the database and on a schema in it."],
  [/^25006/, "Give DATABASE_URL the primary server, and not a standby."],
  [/^53100/, "Free some space on its disk, and try again."],
  [/^53300/, "Raise max_connections: each server and worker needs up to 30."],
  [NO_TLS, "Turn TLS on there, or write sslmode=disable in DATABASE_URL."],
  [/^ERR_TLS_CERT_ALTNAME/, "Use the host name that is on its certificate, or sslmode=verify-ca."],
  [
    /certificate/i,
    "Add sslrootcert=FILE to DATABASE_URL, with the certificate of its authority. Or write sslmode=require, which encrypts without checking.",
  ],
  [/^ENOENT/, "Check that it is running, and that DATABASE_URL has its socket's folder and its port."],
];

const USUAL_REMEDY = "Check that it is running, and that DATABASE_URL names a database of Allot's own.";

export function databaseError(url: string, { code = "", message }: NodeJS.ErrnoException): InputError {
  const remedy = REMEDIES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ?? USUAL_REMEDY;
  return new InputError(`The database at ${placeOf(url)} cannot be used: ${message || code}. ${remedy}`);
}
