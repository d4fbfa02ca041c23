/** A silent WAV file. Tests tell sounds apart by how long they last. */
export function silence(seconds: number) {
  const rate = 8000;
  const file = Buffer.alloc(44 + seconds * rate, 128);
  file.write("RIFF....WAVEfmt ", 0);
  file.writeUInt32LE(file.length - 8, 4);
  [16, 0x10001, rate, rate, 0x80001].forEach((value, index) => file.writeUInt32LE(value, 16 + index * 4));
  file.write("data", 36);
  file.writeUInt32LE(file.length - 44, 40);
  return file;
}
