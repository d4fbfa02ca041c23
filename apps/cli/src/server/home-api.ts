import { TEMPLATES } from "@questloom/project";
import { Hono, type Context } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import type { Home } from "../home/home";

const MAX_REQUEST_BYTES = 16_384;

const malformed = (): HTTPException => new HTTPException(400, { message: "The request is malformed." });

/** The text under one key of the request's JSON. */
async function textIn(context: Context, key: string): Promise<string> {
  const body = Object(await context.req.json().catch(() => null)) as Record<string, unknown>;
  const value = body[key];
  if (typeof value !== "string") throw malformed();
  return value;
}

/** The other end of `serverHome`. Every route is a POST, so that no link or image can reach one. */
export function createHomeApi(home: Home): Hono {
  const api = new Hono();
  api.use(bodyLimit({ maxSize: MAX_REQUEST_BYTES }));
  const route = (name: string, answer: (context: Context) => Promise<unknown>): unknown =>
    api.post(`/${name}`, async (context) => context.json((await answer(context)) ?? null));

  route("recent", () => home.recent());
  route("browse", async (context) => home.browse(await textIn(context, "path")));
  route("open", async (context) => home.open(await textIn(context, "folder")));
  route("open-sample", () => home.openSample());
  route("forget", async (context) => home.forget(await textIn(context, "id")));
  route("create", async (context) => {
    const asked = await textIn(context, "template");
    const template = TEMPLATES.find((each) => each === asked);
    if (!template) throw malformed();
    return home.create({
      template,
      title: await textIn(context, "title"),
      parent: await textIn(context, "parent"),
    });
  });
  return api;
}
