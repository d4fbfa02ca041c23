import { objectUrl, releaseUrl } from "./object-url";

/** Lets the user choose a file on their computer. `accept` is as for `<input type="file">`. */
export function chooseFile(accept: string): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), { type: "file", accept });
    input.onchange = () => resolve(input.files?.[0]);
    input.oncancel = () => resolve(undefined);
    input.click();
  });
}

export function download(fileName: string, data: Uint8Array | string): void {
  const href = objectUrl(data, "application/octet-stream");
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  releaseUrl(href);
}
