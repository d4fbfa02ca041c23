// Synthesises the sample game's music and sounds: npx tsx scripts/sound/write.ts
import { mkdirSync, writeFileSync } from "node:fs";
import { createOggEncoder } from "wasm-media-encoders";
import { effects } from "./effects";
import { perform } from "./song";
import { songs } from "./songs";
import { RATE } from "./synth";

const encoder = await createOggEncoder();

/** Ogg, since an MP3 has a gap where it loops. */
function write(path: string, samples: Float32Array): void {
  const file = new URL(`../../assets/audio/${path}.ogg`, import.meta.url);
  // The serial number would otherwise be random, and every run would change every file.
  encoder.configure({ sampleRate: RATE, channels: 1, vbrQuality: 2, oggSerialNo: 1 });
  // Copied, because the encoder reuses its buffer.
  const body = Buffer.from(encoder.encode([samples]));
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, Buffer.concat([body, encoder.finalize()]));
}

for (const [name, song] of Object.entries(songs)) write(`music/${name}`, perform(song));
for (const [name, samples] of Object.entries(effects)) write(name, samples);
