import { createHash } from "node:crypto";
import { decodePacket, encodePacket, type Packet } from "@questloom/project";
import { Hono, type Context } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { streamSSE } from "hono/streaming";
import type { DiskStore } from "../disk/disk-store";

const MAX_REQUEST_MB = 512;

const isText = (value: unknown): value is string => typeof value === "string";
function isWrite(value: unknown): value is { path: string; over: string | null } {
  const { path, over } = Object(value) as Record<string, unknown>;
  return isText(path) && (over === null || isText(over));
}

/** A packet whose head is a list of `T`, with a file for each of them if `withFiles`. */
async function receive<T>(
  context: Context,
  isItem: (item: unknown) => item is T,
  withFiles: boolean,
): Promise<Packet<T[]>> {
  const body = await context.req.arrayBuffer();
  try {
    const { head, files } = decodePacket(body);
    if (Array.isArray(head) && head.every(isItem) && files.length === (withFiles ? head.length : 0)) {
      return { head, files };
    }
  } catch {
    // Refused below, like any other body of the wrong shape.
  }
  throw new HTTPException(400, { message: "The request is malformed." });
}

const send = (context: Context, packet: Packet<unknown>): Response =>
  context.body(encodePacket(packet), 200, { "Content-Type": "application/octet-stream" });

/** The other end of `serverStore`. */
export function createApi(store: DiskStore): Hono {
  const id = createHash("sha256").update(store.root).digest("hex").slice(0, 16);
  const api = new Hono();

  api.use(async (context, next) => {
    context.header("Cache-Control", "no-store");
    const expected = context.req.header("X-Questloom-Project");
    if (!expected || expected === id) return next();
    return context.text(`The server now has another project open (${store.name}).`, 409);
  });
  api.use(
    bodyLimit({
      maxSize: MAX_REQUEST_MB * 2 ** 20,
      onError: (context) => context.text(`One save can hold ${MAX_REQUEST_MB} MB at most.`, 413),
    }),
  );

  api.get("/files", async (context) => context.json({ name: store.name, id, files: await store.list() }));
  api.post("/read", async (context) => {
    const files = await store.read((await receive(context, isText, false)).head);
    return send(context, {
      head: files.map((file) => ({ ...file, bytes: undefined })),
      files: files.map((file) => file?.bytes ?? null),
    });
  });
  api.post("/write", async (context) => {
    const { head, files } = await receive(context, isWrite, true);
    return context.json(
      await store.write(head.map((each, index) => ({ ...each, bytes: files[index] ?? null }))),
    );
  });
  api.get("/changes", (context) =>
    streamSSE(context, async (stream) => {
      const push = (message: unknown): void => void stream.writeSSE({ data: JSON.stringify(message) });
      const stop = store.watch(
        (...change) => push(change),
        () => push("ready"),
      );
      await new Promise<void>((resolve) => stream.onAbort(resolve));
      stop();
    }),
  );

  // In place of the file by which the editor knows that it is on a static host.
  api.get("/host.json", (context) => context.json({ server: true }));
  return api;
}
