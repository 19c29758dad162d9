/**
 * The addresses that carry a secret. It stands after the #, which a browser sends to no server and puts in no
 * referrer, so it cannot reach a log, not even a proxy's.
 */
export const siteUrl = (): string => process.env.NEXTAUTH_URL ?? "";

export const privateUrl = (token: string): string => `${siteUrl()}/me#${token}`;
export const supervisorUrl = (token: string): string => `${siteUrl()}/supervisor#${token}`;
export const joinUrl = (secret: string): string => `${siteUrl()}/join#${secret}`;
export const resetUrl = (secret: string): string => `${siteUrl()}/reset-password#${secret}`;

/** Whether links open on the server's own machine alone. */
export const isLocalOnly = (): boolean => /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])(:|$)/.test(siteUrl());
