/** Signing in, teams, and requests that are refused. */
export const ACCOUNTS = {
  "request.tooManyTries":
    "That was too many tries. Wait {minutes, plural, one {a minute} other {# minutes}}, then try again.",
  "request.busy": "Many people are using Allot just now. Nothing is lost: try again in a moment.",
} as const;
