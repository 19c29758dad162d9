/** A fault that the user can mend. Its message is shown as it is, and says where, what and what to do. */
export class InputError extends Error {
  override name = "InputError";
}

/** Something that does not exist, or that the caller may not know of. */
export class NotFoundError extends InputError {
  override name = "NotFoundError";
}
