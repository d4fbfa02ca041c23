/** Far longer than a browser takes to begin a load that it has been asked for. */
const GRACE_MS = 60_000;

export const objectUrl = (data: Uint8Array | string, type: string): string =>
  URL.createObjectURL(new Blob([data as BlobPart], { type }));

/**
 * For a picture or a sound, which may be a stranger's. An object URL that is opened in a tab has the editor's
 * rights, so it must never be taken for a page. SVG is known only by its type and can hold scripts, so it gets
 * a `data:` URL, which has no rights.
 */
export function mediaUrl(bytes: Uint8Array, name: string): string {
  if (!/\.svg$/i.test(name)) return objectUrl(bytes, "application/octet-stream");
  return `data:image/svg+xml;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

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
