import { rescueAccount } from "../lib/auth/new-password";
import { withInstallation } from "./server/attach";

export async function resetPasswordCommand(address: string | undefined, { data }: { data?: string }): Promise<void> {
  const { email, password } = await withInstallation(data, () => rescueAccount(address));
  console.error(`${email} is signed out everywhere. Sign in with this password, then change it under Account:`);
  console.log(password);
}
