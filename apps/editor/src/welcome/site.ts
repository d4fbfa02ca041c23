/** A file that the build has put beside the editor's page (see `site-files.ts`). */
export async function fetchSiteFile(path: string): Promise<Uint8Array> {
  const response = await fetch(path, { cache: "no-cache" }).catch(() => {
    throw new Error("Questloom's server does not answer. Check that it is running, then try again.");
  });
  if (!response.ok) throw new Error(`The editor's file ${path} could not be fetched (${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Whether `questloom edit` serves this page, rather than a static host. */
export async function hasServer(): Promise<boolean> {
  const host = JSON.parse(new TextDecoder().decode(await fetchSiteFile("api/host.json"))) as {
    server: boolean;
  };
  return host.server;
}
