import { printJson } from "../json/print";

export const textBytes = (text: string): Uint8Array => new TextEncoder().encode(text);
export const jsonBytes = (value: object): Uint8Array => textBytes(printJson(value));
