const ITEMS_A_PART = 1000;

/** What `JSON.stringify` gives for plain data, with long lists a part at a time. */
export function* jsonParts(value: unknown): Generator<string> {
  if (Array.isArray(value)) {
    yield "[";
    for (let at = 0; at < value.length; at += ITEMS_A_PART)
      yield (at > 0 ? "," : "") + JSON.stringify(value.slice(at, at + ITEMS_A_PART)).slice(1, -1);
    yield "]";
  } else if (typeof value === "object" && value !== null) {
    yield "{";
    const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
    for (const [at, [key, inner]] of entries.entries()) {
      yield `${at > 0 ? "," : ""}${JSON.stringify(key)}:`;
      yield* jsonParts(inner);
    }
    yield "}";
  } else yield JSON.stringify(value);
}
