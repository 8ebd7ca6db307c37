// Load time and memory of a map at two sizes, in each way that Tiled can write it.
import { deflateSync } from "node:zlib";
import { createWorld, loadMap, spawnMap } from "byvalue";
import { reader, tmx } from "../files.ts";
import { heapUsed } from "./heap.ts";
import { median } from "./statistics.ts";

function forms(side) {
  const { random } = createWorld({ seed: 1 });
  const cells = Uint32Array.from({ length: side * side }, (_, at) =>
    (at % side) % 20 === 0 && random.chance(0.9) ? 2 : random.pick([1, 3]),
  );
  const size = `width="${side}" height="${side}"`;
  const xml = (attributes, data) => tmx(`<layer><data ${attributes}>${data}</data></layer>`, size);
  const head = {
    width: side,
    height: side,
    tilewidth: 8,
    tileheight: 8,
    tilesets: [{ firstgid: 1, source: "maps/parts/colors.tsx" }],
  };
  return {
    "XML, CSV": xml('encoding="csv"', cells.join()),
    "XML, zlib": xml('encoding="base64" compression="zlib"', deflateSync(cells).toString("base64")),
    JSON: JSON.stringify({ ...head, layers: [{ type: "tilelayer", data: [...cells] }] }),
  };
}

async function measure(text) {
  const read = reader({ a: Buffer.from(text) });
  const load = async () => {
    const world = createWorld();
    spawnMap(world, await loadMap("a", read));
    return world;
  };
  const times = [];
  for (let run = 0; run < 7; run++) {
    heapUsed();
    const start = performance.now();
    await load();
    times.push(performance.now() - start);
  }
  const before = heapUsed();
  const kept = [await load(), await load(), await load()];
  return { ms: median(times), bytes: (heapUsed() - before) / kept.length };
}

const [small, large] = [forms(300), forms(1000)];
console.log("From 300×300 to 1000×1000, which is 11.1 times the cells: loading and spawning");
for (const form of Object.keys(small)) {
  const [a, b] = [await measure(small[form]), await measure(large[form])];
  console.log(
    `${form}: ${a.ms.toFixed(0)} to ${b.ms.toFixed(0)} ms (${(b.ms / a.ms).toFixed(1)}×), ${(a.bytes / 1e6).toFixed(1)} to ${(b.bytes / 1e6).toFixed(1)} MB (${(b.bytes / a.bytes).toFixed(1)}×)`,
  );
}
