import type { MiddlewareHandler } from "hono";

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/**
 * Lets in only the editor's own pages, and programs on this computer. The Host check stops a site that has
 * pointed its own name at this machine; the others stop a page of any other origin, other ports included.
 */
export const sameOriginOnly: MiddlewareHandler = async (context, next) => {
  const { host = "", origin, "sec-fetch-site": site, "sec-fetch-mode": mode } = context.req.header();
  if (!LOOPBACK_HOST.test(host)) return context.text("Open Questloom at the address that it printed.", 403);
  const followsLink = mode === "navigate" && context.req.method === "GET" && context.req.path === "/";
  const fromElsewhere = site !== undefined && site !== "same-origin" && site !== "none" && !followsLink;
  if (fromElsewhere || (origin !== undefined && origin !== `http://${host}`)) {
    return context.text("Other sites may not use this server.", 403);
  }
  context.header("X-Content-Type-Options", "nosniff");
  context.header("X-Frame-Options", "SAMEORIGIN");
  context.header("Cross-Origin-Resource-Policy", "same-origin");
  return next();
};
