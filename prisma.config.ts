import { defineConfig } from "prisma/config";

export default defineConfig({
  schema: "prisma",
  migrations: { path: "prisma/migrations" },
  // Only `prisma migrate`, which writes new migrations, connects. Generating the client does not.
  datasource: { url: process.env.DATABASE_URL ?? "postgresql://localhost/allot" },
});
