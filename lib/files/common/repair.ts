/** "Read `from` as `to`", wherever it names a worker or a job, or a group that ranks. */
export interface Repair {
  noun: "worker" | "job" | "group";
  from: string;
  to: string;
}
