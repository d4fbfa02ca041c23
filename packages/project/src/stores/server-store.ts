import type { ChangeListener, FileEntry, FileStore, StoredFile, WriteResult } from "../file-store";
import { decodePacket, encodePacket, type Packet } from "./packet";
import { askServer } from "./server-request";

const RECONNECT_MS = 500;
/** A large body is sent faster as a Blob, but making even a small one holds the page until the browser answers. */
const BLOB_FROM_BYTES = 1_000_000;

/** The project of the local server that served this page, or of the one at `origin`. */
export function serverStore(origin = ""): FileStore {
  let name = "";
  /** Names the folder, so that a server started on the same port for another project is not written to. */
  let projectId = "";
  const seen = new Set<string>();

  const request = (route: string, init: RequestInit = {}): Promise<Response> =>
    askServer(`${origin}/api/${route}`, { ...init, headers: { "X-Questloom-Project": projectId } });
  function post(route: string, packet: Packet<unknown>): Promise<Response> {
    const bytes = encodePacket(packet);
    return request(route, {
      method: "POST",
      body: bytes.length > BLOB_FROM_BYTES ? new Blob([bytes]) : bytes,
    });
  }

  async function list(): Promise<FileEntry[]> {
    const listing = (await (await request("files")).json()) as {
      name: string;
      id: string;
      files: FileEntry[];
    };
    ({ name, id: projectId } = listing);
    for (const { path } of listing.files) seen.add(path);
    return listing.files;
  }

  /** Whatever changed while nobody was listening. */
  async function catchUp(listener: ChangeListener): Promise<void> {
    const versions = new Map((await list()).map(({ path, version }) => [path, version]));
    for (const path of seen) listener(path, versions.get(path) ?? null);
  }

  async function listen(listener: ChangeListener, signal: AbortSignal): Promise<void> {
    const reader = (await request("changes", { signal })).body
      ?.pipeThrough(new TextDecoderStream())
      .getReader();
    let unfinished = "";
    for (let chunk = await reader?.read(); chunk?.done === false; chunk = await reader?.read()) {
      const messages = (unfinished + chunk.value).split("\n\n");
      unfinished = messages.pop() ?? "";
      for (const message of messages) {
        const change = JSON.parse(message.slice("data:".length)) as "ready" | [string, string | null];
        if (change === "ready") await catchUp(listener);
        else {
          seen.add(change[0]);
          listener(...change);
        }
      }
    }
  }

  return {
    get name() {
      return name;
    },
    list,
    listHistory: async () => (await (await request("history")).json()) as FileEntry[],
    async read(paths) {
      const response = await post("read", { head: paths, files: [] });
      const { head, files } = decodePacket(await response.arrayBuffer());
      return files.map(
        (bytes, index) => bytes && { ...((head as StoredFile[])[index] as StoredFile), bytes },
      );
    },
    async write(writes) {
      const head = writes.map(({ path, over }) => ({ path, over }));
      const response = await post("write", { head, files: writes.map(({ bytes }) => bytes) });
      return (await response.json()) as WriteResult;
    },
    watch(listener) {
      const page = globalThis.document as Document | undefined;
      let connection = new AbortController();
      const connect = (signal: AbortSignal): void => {
        const again = (): unknown => signal.aborted || setTimeout(connect, RECONNECT_MS, signal);
        listen(listener, signal).then(again, again);
      };
      // A browser allows six connections to one server, so tabs that are out of sight give theirs up.
      const onVisibilityChange = (): void => {
        connection.abort();
        if (page?.hidden) return;
        connection = new AbortController();
        catchUp(listener).catch(() => undefined);
        connect(connection.signal);
      };
      if (!page?.hidden) connect(connection.signal);
      page?.addEventListener("visibilitychange", onVisibilityChange);
      return () => {
        connection.abort();
        page?.removeEventListener("visibilitychange", onVisibilityChange);
      };
    },
  };
}
