import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { repoRoot } from "../support/data";
import { expect, test } from "../support/editor";
import { gameIn } from "../support/game";
import { serveStatic, tempFolder, writeFiles } from "../support/server";
import { errand, startAndWalk } from "./play";

// A git URL installs every library and builds everything.
test.describe.configure({ timeout: 900_000 });

/** As in a user's own terminal: without what `npm test` has told its scripts about the checkout. */
const ofCheckout = /^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofCheckout.test(name)));

function attempt(cwd: string, command: string, ...args: string[]) {
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  return spawnSync(command, args, { cwd, env, shell, encoding: "utf8", maxBuffer: 2 ** 26 });
}

function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = attempt(cwd, command, ...args);
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function install(source: string) {
  const home = tempFolder({ "package.json": { private: true, type: "module" } });
  run(home, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  return home;
}

async function doMainJob(home: string, page: Page) {
  const questloom = (...args: string[]) => run(home, "npx", "--no-install", "questloom", ...args);
  questloom("new", "blank");
  questloom("export", "blank", "--to", "web", "--out", "blank.html");
  await page.goto(pathToFileURL(join(home, "blank.html")).href);
  await startAndWalk(page, "maps/start.tmx");
  writeFiles(join(home, "blank"), errand);
  expect(JSON.parse(questloom("verify", "blank", "--json")).quests).toMatchObject([
    { id: "errand", verdict: "finishable" },
  ]);

  // Not through npx, so that ending this process ends the server.
  const command = join(home, "node_modules/questloom/bin/questloom.js");
  const server = spawn(process.execPath, [command, "edit", "blank", "--port", "0", "--no-open"], {
    cwd: home,
  });
  try {
    const [printed] = await once(server.stdout, "data");
    await page.goto(/http:\/\/\S+\//.exec(String(printed))![0]);
    await expect(page.getByRole("tree", { name: "Files" })).toContainText("start");
    await page.goto("about:blank");
  } finally {
    server.kill();
  }
  questloom("new", "sample", "--template", "sample");
  questloom("export", "sample", "--to", "bundle", "--out", "public/game");
  fs.cpSync(join(home, "node_modules/questloom/examples/node-dialog"), home, { recursive: true });
  expect(run(home, process.execPath, "talk.js", "public/game", "hob")).toContain(
    "[quest started: turnip-trouble]",
  );
}

test("the packed package installs elsewhere, and its command, entry points and examples work", async ({
  page,
}) => {
  const packed = tempFolder();
  // `npm test` has just built it, and building again would disturb the tests beside this one.
  run(repoRoot, "npm", "pack", "--ignore-scripts", "--pack-destination", packed);
  const home = install(join(packed, fs.readdirSync(packed)[0]));
  await doMainJob(home, page);

  fs.cpSync(join(home, "node_modules/questloom/examples/vite-page"), home, { recursive: true });
  writeFiles(home, {
    "map.js": `import { readFileSync } from "node:fs";
      import { readMap } from "questloom/tiled";
      console.log(String((await readMap(readFileSync("blank/maps/start.tmx"), "start.tmx")).width));`,
    "typo.ts": `import { createStory } from "questloom/core";
      import { createMap } from "questloom/tiled";
      import type { Ids } from "./public/game/ids";
      createMap({ width: 1, height: 1 }).layers.length.toFixed();
      createStory<Ids>("").startDialog("hob");
      createStory<Ids>("").startDialog("hbo");`,
  });
  expect(run(home, process.execPath, "map.js").trim()).toBe("30");
  const tool = (path: string) => join(repoRoot, "node_modules", path);
  const options = ["--noEmit", "--pretty", "false", "--strict", "--module", "preserve", "--target", "es2022"];
  const { stdout } = attempt(
    home,
    process.execPath,
    tool("typescript/bin/tsc"),
    ...options,
    "main.ts",
    "typo.ts",
  );
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/^typo\.ts\(6,.*"hbo"/)]);

  run(home, process.execPath, tool("vite/bin/vite.js"), "build", "--base", "./");
  const site = await serveStatic(join(home, "dist"));
  await page.goto(site.url);
  await gameIn(page).ready("maps/village.tmx");
  await page.getByRole("button", { name: "Start a quest from the page" }).click();
  await expect(page.locator("#news")).toHaveText("Started moonleaf");
  await page.close();
  await site.stop();
});

test("a git URL installs elsewhere, and its command works", async ({ page }) => {
  // A repository of the files as they are now, committed or not.
  const repository = tempFolder();
  const listed = run(repoRoot, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
    "\0",
  );
  for (const path of listed.filter((path) => path && fs.existsSync(join(repoRoot, path))))
    fs.cpSync(join(repoRoot, path), join(repository, path));
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", "--all");
  run(
    repository,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "-m",
    "All",
  );
  await doMainJob(install(`git+${pathToFileURL(repository).href}`), page);
});
