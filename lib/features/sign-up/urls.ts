import { siteUrl } from "../../web/secret-urls";

export const signUpUrl = (token: string): string => `${siteUrl()}/sign-up#${token}`;
export const confirmationUrl = (secret: string): string => `${siteUrl()}/sign-up/confirm#${secret}`;
