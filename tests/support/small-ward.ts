/**
 * Two weeks in which pins leave one best rota, and it has one of everything: an extra on Mon 2, no senior on Tue 10,
 * two nights and two days in a row for Bo, a place on Thu 12 that nobody can take, and an agency nurse left unused.
 */
export const SMALL_WARD = {
  "workers.csv": "worker,skills,hourly_cost\nAda,senior,20\nBo,,10\nCy,,10\nTemp,agency,50",
  "jobs.csv": [
    "job,name,capacity,start,end,type,break,extra",
    "mon,Early,1,2099-03-02 07:00,2099-03-02 15:00,Early,30,1",
    "wed,Desk,1,2099-03-04 14:00,2099-03-04 22:00,Late,,1",
    "sat,Night,1,2099-03-07 21:00,2099-03-08 07:00,Night,60,",
    "tue2,Early,1,2099-03-10 07:00,2099-03-10 15:00,Early,30,",
    "wed2,Night,1,2099-03-11 21:00,2099-03-12 07:00,Night,60,",
    "thu2,Early,2,2099-03-12 07:00,2099-03-12 15:00,Early,30,",
  ].join("\n"),
  "overrides.csv":
    "worker,job,rule\nAda,mon,pin\nBo,mon,pin\nCy,wed,pin\nBo,sat,pin\nBo,tue2,pin\nBo,wed2,pin\nAda,thu2,pin",
  "time-off.csv": "worker,start,end\nCy,2099-03-12,2099-03-12",
  "rules.csv": [
    "rule,worker,skill,type,days,per,least,most,then,weight",
    "days-in-a-row,,,,,,,1,,5",
    "jobs,,,Night,,,,1,,30",
    "cover,,senior,Early,,,1,,,",
    "jobs,,agency,,,,,0,,200",
    "not-after,,,Night,,,,,Early,",
  ].join("\n"),
  "wishes.csv": "worker,job,wish,weight\nAda,mon,want,\nCy,sat,want,2\nBo,tue2,avoid,3",
  "history.csv": [
    "worker,start,end,type,break",
    "Ada,2099-02-25 22:00,2099-02-26 06:00,,",
    "Ada,2099-02-28 07:00,2099-02-28 15:00,Early,30",
  ].join("\n"),
  "settings.csv": "setting,value\nkind,staff\nzone,Europe/London\nunlisted,allow",
};
