import { readFile } from "node:fs/promises";
import { join, sep } from "node:path";
import { testDataFolder } from "./environment.js";

/** A Vite plugin that lets browser tests read the shared test data in place, byte for byte. */
export const serveTestData = {
  name: "serve-test-data",
  configureServer(server) {
    server.middlewares.use("/test-data", async (request, response) => {
      const path = join(testDataFolder, new URL(request.url, "http://localhost").searchParams.get("path"));
      const bytes = path.startsWith(testDataFolder + sep) && (await readFile(path).catch(() => undefined));
      response.writeHead(bytes ? 200 : 404).end(bytes || undefined);
    });
  },
};
