import { spawn } from "node:child_process";
import { join } from "node:path";
import { root } from "./lib/run.js";
import { installAndBuild } from "./lib/setup.js";

installAndBuild();

const project = process.argv[2];
const server = spawn(
  process.execPath,
  [join(root, "bin/questloom.js"), ...(project ? ["edit", project] : ["start"]), "--port", "0", "--no-open"],
  {
    stdio: ["ignore", "pipe", "inherit"],
  },
);
server.on("exit", (code) => process.exit(code ?? 1));
process.on("exit", () => server.kill());

// The editor's Vite configuration sends what is for the server to this address.
process.env.QUESTLOOM_SERVER = await new Promise((resolve) => {
  server.stdout.on("data", (text) => {
    const address = /http:\/\/[^\s/]+/.exec(text);
    if (address) resolve(address[0]);
  });
});

// Imported only now, since on a fresh clone it has only just been installed.
const { createServer } = await import("vite");
const vite = await createServer({ root: join(root, "apps/editor") });
await vite.listen();
vite.printUrls();
