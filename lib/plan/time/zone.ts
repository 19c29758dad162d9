/** The zone's name as it is properly written. Null if there is no such zone. */
export function zoneNamed(name: string): string | null {
  try {
    const { timeZone } = new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions();
    // Node.js answers with the older of two names, such as Asia/Calcutta, so the given one is kept.
    return timeZone.toLowerCase() === name.toLowerCase() ? timeZone : name;
  } catch {
    return null;
  }
}

/** In a browser, the user's. */
export const machineZone = (): string => zoneNamed(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "") ?? "UTC";
