import { fact, type Fact } from "../wording/fact";
import { word } from "../wording/word";

/** A fault that the user can mend. Its fact says where, what and what to do, and `message` is that fact in English. */
export class InputError extends Error {
  override name = "InputError";

  constructor(readonly fact: Fact) {
    super(word(fact));
  }
}

/** Something that does not exist, or that the caller may not know of. */
export class NotFoundError extends InputError {
  override name = "NotFoundError";
}

/** Something that the caller's role, or a deadline, does not allow. */
export class ForbiddenError extends InputError {
  override name = "ForbiddenError";
}

/** A change that would overwrite another which its maker has not seen. */
export class ConflictError extends InputError {
  override name = "ConflictError";
}

/** A missing, wrong or revoked session, token or link. */
export class UnknownCallerError extends InputError {
  override name = "UnknownCallerError";
}

export class RateLimitError extends InputError {
  override name = "RateLimitError";

  constructor(
    readonly seconds: number,
    told: Fact = fact("request.tooManyTries", { minutes: Math.ceil(seconds / 60) }),
  ) {
    super(told);
  }
}

/** More is being asked than the server can do, and nothing of this request was done. */
export class BusyError extends RateLimitError {
  override name = "BusyError";

  constructor() {
    super(5, fact("request.busy"));
  }
}
