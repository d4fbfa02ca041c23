import { decodePacket, encodePacket, type Packet } from "@questloom/project";
import { Hono, type Context } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { streamSSE } from "hono/streaming";
import { idOfFolder, type DiskStore } from "../disk/disk-store";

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

type ProjectApi = Hono<{ Variables: { store: DiskStore } }>;

/** The other end of `serverStore`. `storeOf` finds the project that a request's address names. */
export function createApi(storeOf: (context: Context) => DiskStore | undefined): ProjectApi {
  const api: ProjectApi = new Hono();

  api.use(async (context, next) => {
    context.header("Cache-Control", "no-store");
    const store = storeOf(context);
    if (!store)
      return context.text("The server does not have this project open. Its folder may have moved.", 404);
    context.set("store", store);
    const expected = context.req.header("X-Questloom-Project");
    if (!expected || expected === idOfFolder(store.root)) return next();
    return context.text(`The server now has another project open (${store.name}).`, 409);
  });
  api.use(
    bodyLimit({
      maxSize: MAX_REQUEST_MB * 2 ** 20,
      onError: (context) => context.text(`One save can hold ${MAX_REQUEST_MB} MB at most.`, 413),
    }),
  );

  api.get("/files", async (context) => {
    const { store } = context.var;
    return context.json({ name: store.name, id: idOfFolder(store.root), files: await store.list() });
  });
  api.get("/history", async (context) => context.json(await context.var.store.listHistory()));
  api.post("/read", async (context) => {
    const files = await context.var.store.read((await receive(context, isText, false)).head);
    return send(context, {
      head: files.map((file) => ({ ...file, bytes: undefined })),
      files: files.map((file) => file?.bytes ?? null),
    });
  });
  api.post("/write", async (context) => {
    const { head, files } = await receive(context, isWrite, true);
    return context.json(
      await context.var.store.write(head.map((each, index) => ({ ...each, bytes: files[index] ?? null }))),
    );
  });
  api.get("/changes", (context) =>
    streamSSE(context, async (stream) => {
      const push = (message: unknown): void => void stream.writeSSE({ data: JSON.stringify(message) });
      const stop = context.var.store.watch(
        (...change) => push(change),
        () => push("ready"),
      );
      await new Promise<void>((resolve) => stream.onAbort(resolve));
      stop();
    }),
  );
  return api;
}
