import { messageOf, show } from "../../values/bad-value.ts";
import { seal } from "../../values/data.ts";
import { fromBase64 } from "../base64.ts";
import { type Doc, toNumber } from "../doc.ts";
import { inflate } from "../inflate.ts";
import { loadCode } from "../load-code.ts";
import { GID_MASK, MOST_CELL } from "./tiles.ts";

export type Unpack = (bytes: Uint8Array, most: number) => Uint8Array;

/** What decompresses this layer's cells, if they are compressed. */
export async function unpackerOf(layer: Doc): Promise<Unpack> {
  if (String(layer.get("compression")).trim() !== "zstd") return inflate;
  return (await loadCode(layer.file, "reads Zstandard", import("../zstd.ts"))).unzstd;
}

function fromBinary(
  layer: Doc,
  holder: Doc,
  text: string,
  count: number,
  unpack: Unpack,
): number[] {
  const compression = layer.oneOf("compression", ["none", "zlib", "gzip", "zstd"], "none");
  let bytes = fromBase64(text);
  if (!bytes) throw holder.error("data", "is not valid base64");
  try {
    if (compression !== "none") bytes = unpack(bytes, count * 4);
  } catch (cause) {
    const why = cause instanceof TypeError ? "it is damaged" : messageOf(cause);
    throw holder.error("data", `is not ${compression} data for ${count} cells: ${why}`, { cause });
  }
  if (bytes.length % 4 !== 0)
    throw holder.error("data", `has ${bytes.length} bytes, and each cell takes 4`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const cells: number[] = [];
  for (let at = 0; at < bytes.length; at += 4) cells.push(view.getUint32(at, true));
  return cells;
}

function fromList(holder: Doc, list: readonly unknown[]): number[] {
  return list.map((each, index) => {
    const cell = toNumber(each);
    // Some tools write the flip bits as a sign.
    if (
      Number.isInteger(cell) &&
      cell <= MOST_CELL &&
      (cell >= 0 || (cell >= -0x80000000 && cell < -1))
    )
      return cell >>> 0;
    throw holder.error(
      "data",
      `has ${show(typeof each === "string" ? each.trim() : each)} as cell ${index + 1}, which is not a tile number`,
    );
  });
}

/** Rows may end with or without a comma. */
function splitCsv(text: string, most: number): string[] {
  const body = text.trim().replace(/,$/, "");
  return body === ""
    ? []
    : body
        .replace(/\s+/g, (space) => (space.includes("\n") ? "\n" : " "))
        .split(/ ?,\s?|\n,?/, most + 1);
}

/** The cells that a layer or one of its chunks holds, in any encoding. */
export function readCells(
  layer: Doc,
  holder: Doc,
  count: number,
  lowestGid: number,
  unpack: Unpack,
): readonly number[] {
  const data = holder.get("data");
  const encoding = layer.oneOf(
    "encoding",
    ["csv", "base64"],
    layer.label.startsWith("<") ? "csv" : "base64",
  );
  let cells: number[];
  if (typeof data !== "string") cells = fromList(holder, holder.list("data"));
  else if (encoding === "csv") cells = fromList(holder, splitCsv(data, count));
  else cells = fromBinary(layer, holder, data, count, unpack);
  if (cells.length !== count) {
    throw holder.error(
      "data",
      `has ${cells.length > count ? "more than" : `${cells.length} of`} the ${count} cells that its size calls for`,
    );
  }
  const stray = cells.find((cell) => (cell & GID_MASK) !== 0 && (cell & GID_MASK) < lowestGid);
  if (stray !== undefined)
    throw holder.error(
      "data",
      `uses tile ${stray & GID_MASK}, which is in none of the map's tilesets`,
    );
  return seal(cells);
}
