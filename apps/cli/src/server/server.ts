import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { idOfFolder, type DiskStore } from "../disk/disk-store";
import { ForbiddenPath, locate, realPath } from "../disk/paths";
import { describeError, UsageError } from "../errors";
import type { Home } from "../home/home";
import { createApi } from "./api";
import { sameOriginOnly } from "./guards";
import { createHomeApi } from "./home-api";
import { sendFile } from "./send-file";

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

function createApp(store: DiskStore | undefined, editorFolder: string, home?: Home): Hono {
  const app = new Hono();
  app.use(sameOriginOnly);
  // In place of the file by which the editor knows that it is on a static host.
  const host = { server: true, project: store && idOfFolder(store.root), usualParent: home?.usualParent };
  app.get("/api/host.json", (context) => context.json(host, 200, { "Cache-Control": "no-store" }));
  if (home) {
    app.route("/api/home", createHomeApi(home));
    // Each project has addresses of its own, so no tab can write into another tab's.
    app.route(
      "/projects/:id/api",
      createApi(({ req }) => home.storeOf(req.param("id") ?? "")),
    );
  }
  app.route(
    "/api",
    createApi(() => store),
  );
  app.get("*", async (context) => {
    const path = context.req.path.slice(1) || "index.html";
    const file = locate(realPath(editorFolder), path);
    const bytes = file ? await readFile(file).catch(() => null) : null;
    if (!bytes && path === "index.html")
      return context.text("The editor is not built. Run “npm run build”.", 503);
    // The build names what is in assets/ by its content.
    context.header(
      "Cache-Control",
      bytes && path.startsWith("assets/") ? "max-age=31536000, immutable" : "no-cache",
    );
    return sendFile(context, path, bytes);
  });
  app.onError((error, context) => {
    if (error instanceof HTTPException) return error.getResponse();
    const status = error instanceof ForbiddenPath ? 403 : error instanceof UsageError ? 400 : 500;
    return context.text(describeError(error), status);
  });
  return app;
}

/**
 * Serves the editor to this computer alone: on `store` if there is one, and on the projects that the user
 * opens through `home`. Port 0 takes any free port.
 */
export async function startServer(
  store: DiskStore | undefined,
  editorFolder: string,
  port: number,
  home?: Home,
): Promise<RunningServer> {
  const listener = getRequestListener(createApp(store, editorFolder, home).fetch, {
    overrideGlobalObjects: false,
  });
  const server: Server = createServer(listener);
  await new Promise<void>((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", resolve),
  );
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
