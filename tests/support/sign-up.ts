import { passOf } from "../../lib/auth/link-pass";
import { signUpPassOf } from "../../lib/auth/sign-up-pass";
import { database } from "../../lib/db/client";
import { addNewcomer } from "../../lib/features/sign-up/newcomers";
import { askToConfirm } from "../../lib/features/sign-up/unconfirmed";
import { join } from "../../lib/features/sign-up/joining";
import { setOwnPlace } from "../../lib/features/sign-up/own-places";
import { getSignUp, setSignUp } from "../../lib/features/sign-up/sign-ups";
import { applicantSchema } from "../../lib/model/plan/sign-up-forms";
import { idOf, passFor } from "./people";

export const SIGN_UP = { isOpen: true, isFirstCome: true, cap: 50, deadline: null, note: "" };
export const ALL = { search: "", page: 1 };

/** Returns the pass of a visitor who has the link. */
export async function openSignUp(owner, planId, settings = {}, options = {}) {
  await setSignUp(owner, planId, { ...SIGN_UP, ...settings }, options);
  return signUpPassOf((await getSignUp(owner, planId)).url.split("#")[1], planId);
}

export const apply = (visitor, name, address) => join(visitor, applicantSchema.parse({ name, address }));

/** Where no mail is set up. Returns the pass of their private link. */
export const signUp = async (visitor, name, address = `${name.replace(/\W/g, "")}@example.org`) =>
  passOf("token", (await apply(visitor, name, address)).token, "");

export const take = async (pass, job, isTaken = true) =>
  setOwnPlace(pass, { job: await idOf("job", pass.planId, job), isTaken }, ALL);

/** As if each came to a server of their own: nobody finds another's semaphore, so only Postgres keeps them apart. */
export async function race(racers, run) {
  globalThis.allotSemaphores = Object.assign(new Map(), { get: () => undefined });
  const outcomes = await Promise.allSettled(racers.map(run));
  globalThis.allotSemaphores = undefined;
  return outcomes;
}

/** Puts a row in each table of sign-up, whether or not mail is set up. */
export async function fillSignUp(owner, planId, worker, job) {
  await openSignUp(owner, planId);
  await take(await passFor(owner, planId, worker), job);
  const plan = await database().plan.findUnique({ where: { id: planId } });
  await addNewcomer(database(), plan, [], { name: "Bo", address: "bo@example.org" }, true);
  await askToConfirm(database(), planId, { name: "Cy", address: "cy@example.org" });
}
