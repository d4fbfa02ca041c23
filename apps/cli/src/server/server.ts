import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import type { DiskStore } from "../disk/disk-store";
import { ForbiddenPath, locate, realPath } from "../disk/paths";
import { describeError } from "../errors";
import { createApi } from "./api";
import { sameOriginOnly } from "./guards";
import { sendFile } from "./send-file";

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

function createApp(store: DiskStore, editorFolder: string): Hono {
  const app = new Hono();
  app.use(sameOriginOnly);
  app.route("/api", createApi(store));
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
    return context.text(describeError(error), error instanceof ForbiddenPath ? 403 : 500);
  });
  return app;
}

/** Serves the editor and one project to this computer alone. Port 0 takes any free port. */
export async function startServer(
  store: DiskStore,
  editorFolder: string,
  port: number,
): Promise<RunningServer> {
  const listener = getRequestListener(createApp(store, editorFolder).fetch, { overrideGlobalObjects: false });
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
