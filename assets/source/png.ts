import { deflateSync } from "node:zlib";
import { crc32 } from "../../src/engine/formats/checksums.ts";

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Each row is its filter's number and then its pixels: as RGBA, or as places in a `palette` of 0xAARRGGBB. */
export function toPng(
  width: number,
  height: number,
  rows: Uint8Array,
  palette?: readonly number[],
): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, palette ? 3 : 6, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const colors = palette && [
    chunk("PLTE", Uint8Array.from(palette.flatMap((color) => [color >> 16, color >> 8, color]))),
    chunk("tRNS", Uint8Array.from(palette.map((color) => color >>> 24))),
  ];
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", header),
    ...(colors ?? []),
    chunk("IDAT", deflateSync(rows, { level: 9 })),
    chunk("IEND", new Uint8Array()),
  ]);
}
