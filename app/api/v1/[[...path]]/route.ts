import { serveApi } from "@/lib/api/serve-api";

export { serveApi as GET, serveApi as POST, serveApi as PUT, serveApi as PATCH, serveApi as DELETE };
