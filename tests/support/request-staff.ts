/** 2 March 2099 is a Monday. */
export const DAYS = { mon: "2099-03-02", tue: "2099-03-03", wed: "2099-03-04", thu: "2099-03-05" };

export const shift = (identity) => ({ identity, start: `${DAYS[identity]} 09:00` });

export const STAFF = {
  "workers.csv": [
    "worker,name,email,skills",
    "ada,Ada Amber,ada@example.org,senior",
    "bo,Bo Brown,bo@example.org,",
    "cy,Cy Cyan,cy@example.org,senior",
    "di,Di Denim,di@example.org,",
  ].join("\n"),
  "jobs.csv": [
    "job,name,capacity,start,end,type",
    ...Object.entries(DAYS).map(([key, day]) => `${key},Day,1,${day} 09:00,${day} 17:00,Day`),
  ].join("\n"),
  "settings.csv": "setting,value\nkind,staff\nzone,UTC\nunlisted,allow",
};
