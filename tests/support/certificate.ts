import selfsigned from "selfsigned";

/** A certificate for 127.0.0.1 that is its own authority, and that no system trusts. */
export async function privateCertificate() {
  const extensions = [
    { name: "basicConstraints", cA: true },
    { name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] },
  ];
  const { private: key, cert } = await selfsigned.generate([{ name: "commonName", value: "Allot tests" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions,
  });
  return { key, cert };
}
