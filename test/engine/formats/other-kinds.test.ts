import { loadMap, loadSheet } from "byvalue";
import { expect, test } from "vitest";
import { fixture, reader } from "../../files.ts";

const bytes = (text) => Buffer.from(text, "latin1");

test.each([
  [
    "a",
    bytes("\x90\0\0\0\xe0\xa5\x01\0\x10\0\x10\0\x20\0"),
    /Aseprite document.*Export Sprite Sheet/,
  ],
  ["a.aseprite", bytes("\x90\xff\x01\0\0"), /Aseprite document/],
  ["a", '{ "__header__": { "fileType": "LDtk Project JSON" } }', /LDtk.*Tiled export/],
  ["a.ldtk", "{}", /LDtk/],
  ["a", '{ "maps": [{ "fileName": "b.tmx" }], "type": "world" }', /Tiled world.*one by one/],
  ["a", fixture("classes.tiled-project"), /Tiled project.*"project"/],
  ["a", bytes("8BPS\0\x01\xff"), /Photoshop.*PNG/],
  ["a", '<?xml version="1.0"?><plist/>', /Cocos.*Export it as/],
  ["a", "version https://git-lfs.github.com/spec/v1\n", /git lfs pull/],
  ["a", "<!DOCTYPE html><br>", /a web page/],
  ["a", bytes("\x01\x02\xff\0\xfe"), /a binary file/],
])("a kind that is not read is named, with the way out: %#", async (path, content, message) => {
  for (const load of [loadMap, loadSheet])
    await expect(load(path, reader({ [path]: content }))).rejects.toThrow(message);
});

test("a file for another loader is named as that", async () => {
  await expect(loadMap("sheets/packed.png", reader())).rejects.toThrow("this is a PNG image");
  await expect(loadMap("sheets/starling.xml", reader())).rejects.toThrow("for loadSheet");
  await expect(loadSheet("maps/everything.tmj", reader())).rejects.toThrow("for loadMap");
});
