/** A file that the build has put beside the editor's page (see `site-files.ts`). */
export async function fetchSiteFile(path: string): Promise<Uint8Array> {
  const response = await fetch(path, { cache: "no-cache" }).catch(() => {
    throw new Error("Questloom's server does not answer. Check that it is running, then try again.");
  });
  if (!response.ok) throw new Error(`The editor's file ${path} could not be fetched (${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

export interface Host {
  /** Whether Questloom's own server serves this page, rather than a static host. */
  readonly server: boolean;
  /** The id of the project that it was started on. */
  readonly project?: string;
  /** The folder that it puts new projects in, unless the user says otherwise. */
  readonly usualParent?: string;
}

export const readHost = async (): Promise<Host> =>
  JSON.parse(new TextDecoder().decode(await fetchSiteFile("api/host.json"))) as Host;
