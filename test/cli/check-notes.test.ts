import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeFile } from "../../src/cli/describe-file.ts";
import { nearMatch } from "../../src/cli/nearby-files.ts";
import { fixture } from "../files.ts";
import { byvalue } from "./run.ts";

const PNG = fixture("sheets/packed.png");

/** Writes the files to a new folder, and gives the path of the first. */
function write(files) {
  const folder = mkdtempSync(join(tmpdir(), "byvalue-check-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return join(folder, Object.keys(files)[0]);
}

const check = async (files) => (await describeFile(write(files), undefined)).join("\n");

const map = ({ image = "t.png", cells = "1,2", more = "" } = {}) =>
  `<map width="2" height="1" tilewidth="8" tileheight="8">
     <tileset firstgid="1" tilewidth="8" tileheight="8"><image source="${image}"/></tileset>
     ${more}<layer><data>${cells}</data></layer></map>`;

test("check reads atlases and images, and notes what it mends in a sheet", async () => {
  expect(await check({ "hero.png": PNG })).toContain(
    'PNG image, 16×8; as a sheet, 1 frame named "hero"',
  );
  expect(await check({ "hero.txt": "old.png\na\nbounds:9,0,8,8", "hero.png": PNG })).toMatch(
    /1 frame in 1 image.*note: \S+hero\.png is used in place of old\.png.*note: .*clipped: "a"/s,
  );
  const atlas = { "a.xml": fixture("sheets/starling.xml"), "packed.png": PNG };
  expect(await check(atlas)).toContain('animation "wave": 2 steps');
  await expect(check({ "a.world": '{ "maps": [] }' })).rejects.toThrow("a Tiled world");
});

test("check names the tiles that no tileset has, and what is missing but not used", async () => {
  expect(await check({ "m.tmx": map({ cells: "999,3" }), "t.png": PNG })).toContain(
    "note: no tileset has the tiles 3, 999",
  );
  const more = `<tileset firstgid="5" source="gone.tsx"/>
    <tileset firstgid="9" tilewidth="8" tileheight="8"><image source="lost.png"/></tileset>`;
  expect(await check({ "m.tmx": map({ more }), "t.png": PNG })).toMatch(
    /note: .*gone\.tsx.*\nnote: .*lost\.png/,
  );
  expect(await check({ "m.tmx": map({ image: "t.png?v=2" }), "t.png": PNG })).not.toContain("note");
});

test("check notes a `solid` that does nothing", async () => {
  const more = `<objectgroup><properties>
    <property name="Solid" value="true"/><property name="above" value="maybe"/></properties></objectgroup>`;
  expect(await check({ "m.tmx": map({ more }), "t.png": PNG })).toMatch(
    /"Solid" is not taken for "solid"\nnote: .*"maybe", which is neither/,
  );
});

test.each([
  ["D:\\Art\\tiles.png", "tiles.png"],
  ["../../art/tiles.png", "tiles.png"],
  ["art/tile.png", "art/tiles.png"],
  ["tiles.bmp", "tiles.png"],
])("for the missing image %s, check names %s", async (image, near) => {
  const path = write({ "m.tmx": map({ image }), [near]: PNG });
  await expect(describeFile(path, undefined)).rejects.toThrow(
    `Did you mean ${join(dirname(path), near)}?`,
  );
});

test("a path in the wrong case is matched to the one on the disk", async () => {
  const path = write({ "m.tmx": "", "art/t.png": PNG });
  expect(await nearMatch(join(dirname(path), "ART/T.PNG"), path)).toBe(
    join(dirname(path), "art/t.png"),
  );
});

test("check names an image that is cut", async () => {
  await expect(check({ "m.tmx": map(), "t.png": PNG.subarray(0, 40) })).rejects.toThrow(
    "t.png: the image is damaged",
  );
});

test("check says that a project's defaults are not applied, unless the project is named too", () => {
  const path = write({
    "maps/m.tmx": map(),
    "maps/t.png": PNG,
    "p.tiled-project": fixture("classes.tiled-project"),
  });
  expect(byvalue("check", path).stdout).toContain("p.tiled-project are not applied");
  const { status, stdout } = byvalue("check", path, join(path, "../../p.tiled-project"));
  expect([status, stdout.includes("note")]).toEqual([0, false]);
  expect(stdout).toContain("Tiled project, with the classes Block, Loot");
});
