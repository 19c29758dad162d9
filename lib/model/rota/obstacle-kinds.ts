export const OBSTACLE_KINDS = [
  "skill",
  "off",
  "unlisted",
  "forbidden",
  "overlap",
  "rest",
  "per_day",
  "hours",
  "max_jobs",
  // A limit of the rules table, and a soft rule, need or wish that would cost more than the place is worth.
  "rule",
  "cost",
] as const;
export type ObstacleKind = (typeof OBSTACLE_KINDS)[number];
