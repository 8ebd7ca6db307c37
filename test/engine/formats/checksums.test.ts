import { deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { loadMap } from "byvalue";
import { expect, test } from "vitest";
import { inflate } from "../../../src/engine/formats/inflate.ts";
import { unzstd } from "../../../src/engine/formats/zstd.ts";
import { reader, tmx } from "../../files.ts";

const sample = (length) => Uint8Array.from({ length }, (_, at) => (at * at) % 7);

/** Samples of these lengths, as the zstd command packs them. */
const ZSTD = {
  3: "KLUv/QRYGQAAAAEEoPFkeQ==",
  32: "KLUv/QRYbQAAOAABBAICBAEBAFqKETUfMo0=",
  207: "KLUv/QRYdQAAOAABBAICBAEBAEVRxQhCtgiX",
};

test.each([
  ["zlib", inflate, deflateSync(sample(207))],
  ["gzip", inflate, gzipSync(sample(207))],
  ["gzip of two members", inflate, Buffer.concat([gzipSync(sample(70)), gzipSync(sample(137))])],
  ["zstd", unzstd, Buffer.from(ZSTD[207], "base64")],
])("no one-bit fault in %s data comes out as wrong bytes", (_, unpack, packed) => {
  expect(unpack(packed, 207)).toEqual(sample(207));
  const outcomes = new Set();
  for (let bit = 0; bit < packed.length * 8; bit++) {
    const damaged = Uint8Array.from(packed);
    damaged[bit >> 3] ^= 1 << (bit & 7);
    try {
      outcomes.add(unpack(damaged, 207).join());
    } catch {
      outcomes.add("refused");
    }
  }
  outcomes.delete(sample(207).join());
  expect([...outcomes]).toEqual(["refused"]);
});

test("sound data of any length passes, also with padding after it", () => {
  for (const [length, packed] of Object.entries(ZSTD))
    expect(unzstd(Buffer.from(packed, "base64"), 207)).toEqual(sample(Number(length)));
  for (const length of [0, 1, 300_000]) {
    const bytes = Buffer.alloc(length, 255);
    const padded = Buffer.concat([deflateSync(bytes), Buffer.alloc(9)]);
    for (const packed of [deflateSync(bytes), gzipSync(bytes), padded])
      expect(bytes.equals(inflate(packed, length))).toBe(true);
  }
});

test("deflate data with no header is refused, since nothing can vouch for it", () => {
  expect(() => inflate(deflateRawSync(sample(9)), 9)).toThrow("invalid zlib data");
});

test("a layer whose checksum does not match is refused with its line", async () => {
  const packed = deflateSync(Buffer.from([1, 0, 0, 0, 2, 0, 0, 0]), { level: 0 });
  packed[7] = 3;
  const data = `<data encoding="base64" compression="zlib">${packed.toString("base64")}</data>`;
  await expect(
    loadMap("a.tmx", reader({ "a.tmx": tmx(`<layer>${data}</layer>`) })),
  ).rejects.toThrow(/a\.tmx, line 3: .* its checksum does not match/);
});
