// Writes a zip archive, with its files stored as they are. Browsers have no such function of their own.

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** @param {Uint8Array} bytes */
const crc32 = (bytes) => ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8), -1);

/** Little-endian fields of two and of four bytes. @type {(...values: number[]) => number[]} */
const words = (...values) => values.flatMap((it) => [it & 255, (it >>> 8) & 255]);
/** @type {(...values: number[]) => number[]} */
const longs = (...values) => values.flatMap((it) => words(it, it >>> 16));

const [FILE, DIRECTORY_ENTRY, END] = [0x04034b50, 0x02014b50, 0x06054b50];
/** Version 2.0 of the format, and 1 January 1980, its earliest date. */
const [VERSION, DATE] = [20, 0x21];

/** @param {{name: string, content: Blob}[]} files With names in ASCII. */
export async function zip(files) {
  /** @type {BlobPart[]} */
  const parts = [];
  /** @type {number[]} */
  const directory = [];
  let offset = 0;
  for (const { name, content } of files) {
    const letters = new TextEncoder().encode(name);
    const checksum = crc32(new Uint8Array(await content.arrayBuffer()));
    const facts = [...words(VERSION, 0, 0, 0, DATE), ...longs(checksum, content.size, content.size), ...words(letters.length, 0)];
    const header = Uint8Array.from([...longs(FILE), ...facts, ...letters]);
    parts.push(header, content);
    directory.push(...longs(DIRECTORY_ENTRY), ...words(VERSION), ...facts, ...words(0, 0, 0), ...longs(0, offset), ...letters);
    offset += header.length + content.size;
  }
  const end = [...longs(END), ...words(0, 0, files.length, files.length), ...longs(directory.length, offset), ...words(0)];
  return new Blob([...parts, Uint8Array.from(directory.concat(end))], { type: "application/zip" });
}
