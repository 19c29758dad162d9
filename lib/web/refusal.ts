import { ConflictError, ForbiddenError, NotFoundError, RateLimitError, UnknownCallerError } from "../base/errors";
import { isDiskFull } from "../db/disk-full";

export const ERROR_CODES = {
  400: "invalid",
  401: "unauthenticated",
  403: "forbidden",
  404: "not_found",
  405: "wrong_method",
  409: "conflict",
  429: "rate_limited",
  500: "fault",
  507: "disk_full",
} as const;

export type ErrorStatus = keyof typeof ERROR_CODES;

const STATUSES = [
  [UnknownCallerError, 401],
  [ForbiddenError, 403],
  [NotFoundError, 404],
  [ConflictError, 409],
  [RateLimitError, 429],
] as const;

/** The status and headers for an error that the caller can mend. */
export function refusalOf(error: unknown): { status: ErrorStatus; headers: Record<string, string> } {
  const status = STATUSES.find(([kind]) => error instanceof kind)?.[1] ?? (isDiskFull(error) ? 507 : 400);
  return { status, headers: error instanceof RateLimitError ? { "Retry-After": String(error.seconds) } : {} };
}
