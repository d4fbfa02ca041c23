import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { getMimeType } from "hono/utils/mime";
import { repoRoot } from "./data";

const command = join(repoRoot, "bin/questloom.js");
const temporary: string[] = [];
process.once("exit", () => temporary.forEach((dir) => fs.rmSync(dir, { recursive: true, force: true })));

/** Files by path; anything but text or bytes is written as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

export function writeFiles(dir: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    const plain = typeof content === "string" || content instanceof Uint8Array;
    fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
    fs.writeFileSync(join(dir, path), plain ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}

const pathsIn = (dir: string) =>
  fs
    .readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));

/** A writable copy of a folder, or a folder of the given files, which is removed when the process ends. */
export function tempFolder(source: string | Files = {}) {
  const parent = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "questloom-")));
  temporary.push(parent);
  const dir = join(parent, "game");
  fs.mkdirSync(dir);
  const read = (from: string) => pathsIn(from).map((path) => [path, fs.readFileSync(join(from, path))]);
  writeFiles(dir, typeof source === "string" ? Object.fromEntries(read(source)) : source);
  return dir;
}

// Every command that a test starts inherits this, and so keeps away from the user's own list of projects.
process.env.QUESTLOOM_HOME = tempFolder();

/** The history, and the folder in which the server stages each write, one to the history included. */
const WORKING_FILES = /^\.questloom\/(history|saving-[^/]+)\//;

/** Every file's bytes, a character each, to compare a folder with itself later. */
export function snapshot(dir: string): Record<string, string> {
  try {
    const paths = pathsIn(dir).filter((path) => !WORKING_FILES.test(path));
    return Object.fromEntries(paths.map((path) => [path, fs.readFileSync(join(dir, path), "latin1")]));
  } catch (error) {
    // A save in progress has moved a file since it was listed.
    if ((error as NodeJS.ErrnoException).code === "ENOENT" && fs.existsSync(dir)) return snapshot(dir);
    throw error;
  }
}

/** Runs the built command to its end. */
export const questloom = (...args: string[]) =>
  spawnSync(process.execPath, [command, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 });

async function serve(args: string[], port: number, env = process.env) {
  const child = spawn(process.execPath, [command, ...args, "--port", `${port}`, "--no-open"], { env });
  const exited = once(child, "exit");
  const end = () => child.kill("SIGKILL");
  process.once("exit", end);
  void exited.then(() => process.off("exit", end));
  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on("data", (text) => (output += text));
    child.stdout.on("data", (text) => {
      const address = /http:\/\/\S+\//.exec((output += text));
      if (address) resolve(address[0]);
    });
    void exited.then(() => reject(new Error(`questloom ${args[0]} stopped:\n${output}`)));
  });
  return {
    url,
    port: Number(new URL(url).port),
    async stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      await exited;
    },
  };
}

/** A project's files, as another program sees them. */
export const filesAt = (dir: string) => ({
  dir,
  read: (path: string) => fs.readFileSync(join(dir, path), "utf8"),
  exists: (path: string) => fs.existsSync(join(dir, path)),
  write: (files: Files) => writeFiles(dir, files),
});

/** Runs the built `questloom edit` on a folder, in place. */
export const serveProject = async (dir: string, port = 0, env = process.env) => ({
  ...(await serve(["edit", dir], port, env)),
  ...filesAt(dir),
});

/** Runs the built `questloom start` for a user whose list of projects, and new projects, are in `home`. */
export const serveWelcome = async (home = tempFolder(), port = 0) => ({
  ...(await serve(["start"], port, { ...process.env, QUESTLOOM_HOME: home })),
  home,
});

export type ProjectServer = Awaited<ReturnType<typeof serveProject>>;

/** Serves the editor on a temporary copy of a folder, or on the given files, at a free port. */
export const startServer = (source: string | Files = {}) => serveProject(tempFolder(source));

/** Serves a folder as a plain web host would, under a sub-path. */
export async function serveStatic(dir: string, subPath = "/games/mine/") {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, "http://localhost");
    const file = join(dir, decodeURIComponent(pathname.slice(subPath.length)) || "index.html");
    const found = pathname.startsWith(subPath) && file.startsWith(dir) && fs.existsSync(file);
    if (!found || !fs.statSync(file).isFile()) return void response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": getMimeType(file) ?? "application/octet-stream" });
    response.end(fs.readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${subPath}`,
    async stop() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
