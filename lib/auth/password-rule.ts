/** Apart from the schema, so that the form can show it without loading zod in the browser. */
export const MIN_PASSWORD_LENGTH = 8;
