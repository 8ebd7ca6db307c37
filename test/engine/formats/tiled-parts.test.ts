import { Body, createWorld, loadMap, spawnMap } from "byvalue";
import { expect, test } from "vitest";
import { csvMap, fixture, reader, tmx } from "../../files.ts";

const load = (text, options, more) => loadMap("a.tmx", reader({ "a.tmx": text, ...more }), options);
const project = "classes.tiled-project";
const LOOT = { coins: 1, sound: "sounds/ring.wav", owner: null };

function bodies(map) {
  const world = createWorld();
  spawnMap(world, map);
  return world.query(Body).count();
}

test.each([
  ["true", 1],
  [" True ", 1],
  ["1", 1],
  ["false", 0],
  ["granite", 0],
])("a layer whose `solid` is the text %j has %i bodies", async (value, count) => {
  const solid = `<properties><property name="solid" value="${value}"/></properties>`;
  expect(bodies(await load(csvMap([[1, 1]], solid)))).toBe(count);
});

test("a project's classes give their defaults to objects, tiles and layers, under their own", async () => {
  const text = tmx(`
    <tileset firstgid="9" tilewidth="8" tileheight="8"><tile id="0" type="Block"/></tileset>
    <objectgroup>
      <object type="Block" width="8" height="8"/>
      <object type="Block"><properties><property name="solid" type="bool" value="false"/></properties></object>
      <object type="Loot"/>
      <object type="Door" gid="9"/>
    </objectgroup>
    <group class="Block"><objectgroup/></group>`);
  const map = await load(text, { project });
  const block = { solid: true, drops: { ...LOOT, coins: 5 } };
  expect(map.layers[0].objects.map(({ properties }) => properties)).toEqual([
    block,
    { ...block, solid: false },
    {},
    {},
  ]);
  expect([map.tilesets[1].tiles[0].properties, map.layers[1].properties]).toEqual([block, block]);
  expect([bodies(map), bodies(await load(text))]).toEqual([1, 0]);
});

test("a project types the members of a class in JSON, and fills in the rest", async () => {
  const properties = [
    { name: "chest", type: "class", propertytype: "Block", value: { drops: { owner: 7 } } },
  ];
  const text = JSON.stringify({
    type: "map",
    width: 1,
    height: 1,
    tilewidth: 8,
    tileheight: 8,
    properties,
  });
  expect((await load(text, { project })).properties.chest).toEqual({
    solid: true,
    drops: { ...LOOT, coins: 5, owner: { $object: 7 } },
  });
});

test("a project whose class contains itself or grows without end is refused, as is any other file", async () => {
  const holding = (name, inner) => ({
    name,
    type: "class",
    members: ["a", "b"].map((key) => ({
      name: key,
      type: "class",
      propertyType: inner,
      value: {},
    })),
  });
  const withClasses = (propertyTypes) =>
    load(tmx(""), { project: "p" }, { p: JSON.stringify({ propertyTypes }) });
  await expect(withClasses([holding("A", "A")])).rejects.toThrow('"A") contains itself');
  await expect(
    withClasses(Array.from({ length: 60 }, (_, at) => holding(`C${at}`, `C${at + 1}`))),
  ).rejects.toThrow("more than 10000 members");
  await expect(load(tmx(""), { project: "maps/old.json" })).rejects.toThrow("not a Tiled project");
});

test("a tileset may be missing if none of its tiles is used, or if it is built into Tiled", async () => {
  const using = (source, gid) =>
    load(tmx(`<tileset firstgid="9" source="${source}"/><layer><data>1,${gid}</data></layer>`));
  expect((await using("gone.tsx", 2)).tilesets).toHaveLength(1);
  expect((await using(":/automap-tiles.tsx", 9)).layers[0].chunks[0].cells).toEqual([1, 9]);
  await expect(using("gone.tsx", 9)).rejects.toThrow("names a tileset that is missing");
  await expect(using("objects.txt", 2)).rejects.toThrow("objects.txt, line 1");
});

test("an image that is to be embedded may be missing only if nothing shows it", async () => {
  const tileset =
    '<tileset firstgid="9" tilewidth="8" tileheight="8"><image source="b.png"/></tileset>';
  const using = (gid) =>
    load(tmx(`${tileset}<layer><data>1,${gid}</data></layer>`), { embedImages: true });
  expect((await using(2)).tilesets[1].image).toBeNull();
  await expect(using(9)).rejects.toThrow("an image is missing: b.png");
});

test("an image that is cut or damaged is refused by its name before it is embedded", async () => {
  const png = fixture("maps/parts/colors.png");
  const embed = (bytes) =>
    load(csvMap([[1]]), { embedImages: true }, { "maps/parts/colors.png": bytes });
  const flipped = Buffer.from(png);
  flipped[png.length - 20] ^= 1;
  for (const bytes of [png.subarray(0, 40), png.subarray(0, -20), flipped])
    await expect(embed(bytes)).rejects.toThrow("maps/parts/colors.png: the image is damaged");
  for (const start of ["\xff\xd8\xff\xda\0\x02", "GIF89a\x08\0\x08\0", "RIFF\xff\0\0\0WEBP"])
    await expect(embed(Buffer.from(start, "latin1"))).rejects.toThrow("it ends too early");
  expect((await embed(png.subarray(0, -12))).tilesets[0].image.width).toBe(24);
});
