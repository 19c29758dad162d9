-- Sickness keeps someone from a shift just as leave does, so `plan_digest` leaves the type out.
CREATE TYPE "TimeOffType" AS ENUM ('sick');

ALTER TABLE "TimeOff" ADD COLUMN "type" "TimeOffType";
