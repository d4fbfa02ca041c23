import { serveWelcome } from "../support/server";
import type { Guide, Tour } from "./guide";

async function historyTour({ editor, page, see, overlay, button, region }: Guide) {
  const herb = (name: string) => ({ "items/herb.json": { formatVersion: 1, name } });
  editor.write(herb("Herb"));
  await page.getByRole("treeitem", { name: "Items 1" }).click();
  await page.getByRole("treeitem", { name: "herb", exact: true }).click();
  // Another program gets there just before the editor's save.
  await page.route("**/*", (route) => {
    if (route.request().method() !== "GET") editor.write(herb("Thyme"));
    return route.continue();
  });
  await page.getByLabel("Name", { exact: true }).fill("Sage");
  await see("conflict", button("Compare…"));
  await page.unroute("**/*");
  await button("Compare…").click();
  await see("two versions", editor.dialog.getByText("Thyme"));
  await editor.dialog.getByRole("button", { name: "Keep my version" }).click();
  await button("Show").click();
  await editor.saved();
  await see("history", region("Version").getByText("Thyme"));

  await button("Checklist").click();
  await see("checklist", button("Show the map"));
  const [manual] = await Promise.all([page.context().waitForEvent("page"), editor.run("Manual")]);
  await manual.getByRole("navigation", { name: "Manual" }).waitFor();
  await page.goto(manual.url());
  await manual.close();
  await see("manual", page.getByRole("navigation", { name: "Manual" }));

  const server = await serveWelcome();
  try {
    await page.goto(server.url);
    await see("welcome", region("The sample game"));
    await overlay("new project", button(/^New project/));
    await button(/^Open a folder/).click();
    await see("folder chooser", editor.dialog.getByRole("textbox", { name: "Folder" }));
  } finally {
    await page.goto("about:blank");
    await server.stop();
  }
}

export const projectTours: Record<string, Tour> = {
  "the history, manual and welcome screen": { project: "blank", walk: historyTour },
};
