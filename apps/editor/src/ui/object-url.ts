/** Far longer than a browser takes to begin a load that it has been asked for. */
const GRACE_MS = 60_000;

export const objectUrl = (data: Uint8Array | Blob | string, type = ""): string =>
  URL.createObjectURL(new Blob([data as BlobPart], { type }));

/** Browsers recognise pictures and sounds by their bytes, but SVG only by its type. In an <img> it runs no script. */
export const mediaUrl = (data: Uint8Array | Blob, name: string): string =>
  objectUrl(data, /\.svg$/i.test(name) ? "image/svg+xml" : "");

/** Frees an object URL, but not at once: an image or a sound that was just given it would fail to load. */
export function releaseUrl(url: string): void {
  // eslint-disable-next-line no-restricted-properties
  if (url.startsWith("blob:")) setTimeout(() => URL.revokeObjectURL(url), GRACE_MS);
}

/** Stops a sound for good. One that is only paused goes on reading from its URL. */
export function releaseAudio(audio: HTMLAudioElement): void {
  releaseUrl(audio.src);
  audio.removeAttribute("src");
  audio.load();
}
