import { expect, test } from "vitest";
import { clientAddress } from "../../cli/server/guards";
import { withoutSecrets } from "../../cli/server/log";
import { hashSecret, newSecret } from "../../lib/base/secret";

test.each([
  ["192.0.2.1", "198.51.100.7", 0, "192.0.2.1"],
  ["::ffff:192.0.2.1", "", 0, "192.0.2.1"],
  ["127.0.0.1", "invented, 198.51.100.7", 1, "198.51.100.7"],
  ["127.0.0.1", "invented, 198.51.100.7:4711, 192.0.2.1", 2, "198.51.100.7"],
  ["127.0.0.1", "", 1, "127.0.0.1"],
  ["2001:db8::1", "", 0, "2001:db8:0:0"],
  ["127.0.0.1", "[2001:DB8:0:0:ffff::2]:443", 1, "2001:db8:0:0"],
  ["fe80::1%eth0", "", 0, "fe80:0:0:0"],
])("a request from %s, forwarded for “%s” by %i proxies, counts against %s", (peer, forwarded, proxies, client) => {
  expect(clientAddress(peer, forwarded, proxies)).toBe(client);
});

test("the log keeps ids, and drops tokens, hashes and passwords", () => {
  const id = crypto.randomUUID();
  const fault = `Plan ${id}: token "${newSecret()}", hash ${hashSecret("x")}, at postgresql://allot:p@ss@db:5432/allot`;
  expect(withoutSecrets(fault)).toBe(`Plan ${id}: token "…", hash …, at postgresql://allot:…@db:5432/allot`);
});
