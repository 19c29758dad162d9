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
] as const;
export type ObstacleKind = (typeof OBSTACLE_KINDS)[number];
