const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [500, 4000];

/** Asks the host again, so that a new release of a game is never played with files of the last one. */
export async function fetchText(url: string): Promise<string> {
  const response = await fetch(url, { cache: "no-cache" }).catch((cause: unknown) => {
    throw new Error(`${url} could not be fetched. Is the network down?`, { cause });
  });
  if (!response.ok) throw new Error(`${url} could not be fetched (${response.status}).`);
  return response.text();
}

async function decodeImage(url: string): Promise<ImageBitmap> {
  const image = Object.assign(new Image(), { crossOrigin: "anonymous", src: url });
  await image.decode();
  return createImageBitmap(image);
}

/** Undefined for an image that cannot be read. Throws for one that did not come from its host. */
export async function fetchBitmap(url: string): Promise<ImageBitmap | undefined> {
  const attempt = () => decodeImage(url).catch(() => undefined);
  const bitmap = await attempt();
  if (bitmap || /^(data|blob):/.test(url)) return bitmap;
  // An image element does not say why it failed.
  await fetchText(url);
  return attempt();
}

/** Keeps asking for the files that a game needs, until they come. */
export class Downloads {
  /** The paths of the files whose last attempt failed. */
  readonly failing = new Set<string>();
  private isStopped = false;
  private noteFailure = (): void => undefined;
  /** Resolves when an attempt first fails. */
  readonly firstFailure = new Promise<void>((resolve) => (this.noteFailure = resolve));

  /** The result of the first attempt that does not throw. Undefined if the game is stopped before that. */
  async insist<Result>(path: string, attempt: () => Promise<Result>): Promise<Result | undefined> {
    for (let wait = FIRST_WAIT_MS; !this.isStopped; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
      try {
        const result = await attempt();
        this.failing.delete(path);
        return result;
      } catch {
        this.failing.add(path);
        this.noteFailure();
        await new Promise((resolve) => setTimeout(resolve, wait));
      }
    }
    return undefined;
  }

  stop(): void {
    this.isStopped = true;
  }
}
