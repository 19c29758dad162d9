import { rescueAccount } from "../lib/auth/new-password";
import { assertMigrated } from "../lib/db/migrate";
import { MIGRATIONS } from "./root";
import { withInstallation } from "./server/attach";

export async function resetPasswordCommand(address: string | undefined, { data }: { data?: string }): Promise<void> {
  const { email, password } = await withInstallation({ data }, async (url) => {
    await assertMigrated(url, MIGRATIONS);
    return rescueAccount(address);
  });
  console.error(`${email} is signed out everywhere. Sign in with this password, then change it under Account:`);
  console.log(password);
}
