/** A fault that the user can mend. Its message is shown as it is, and says where, what and what to do. */
export class InputError extends Error {
  override name = "InputError";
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

  constructor(readonly seconds: number) {
    const minutes = Math.ceil(seconds / 60);
    super(`That was too many tries. Wait ${minutes === 1 ? "a minute" : `${minutes} minutes`}, then try again.`);
  }
}

/** More is being asked than the server can do, and nothing of this request was done. */
export class BusyError extends RateLimitError {
  override name = "BusyError";
  override message = "Many people are using Allot just now. Nothing is lost: try again in a moment.";

  constructor() {
    super(5);
  }
}
