// Files that people take for a map or a sheet. Each is named, with the way to one that is read.
import { FileError } from "./file-error.ts";
import { extensionOf } from "./paths.ts";

interface Kind {
  /** Matches the start of a file of this kind. */
  readonly mark: RegExp;
  readonly extensions?: readonly string[];
  readonly problem: string;
}

const TO_PNG = "which is not read. Export it as a PNG";
const TO_SHEET = "which is not read. Export it as JSON (Hash), Starling XML or a libGDX atlas";

/** Their marks are matched against bytes, one character each. */
const BINARY: readonly Kind[] = [
  {
    mark: /^...\0\xe0\xa5/s,
    extensions: [".aseprite", ".ase"],
    problem:
      "an Aseprite document, which is not read. Export it with File > Export Sprite Sheet and JSON Data, or with: aseprite -b FILE --sheet a.png --data a.json --list-tags",
  },
  { mark: /^8BPS\0/, extensions: [".psd"], problem: `a Photoshop document, ${TO_PNG}` },
  { mark: /^gimp xcf /, extensions: [".xcf"], problem: `a GIMP document, ${TO_PNG}` },
  { mark: /^(II\*\0|MM\0\*)/, problem: `a TIFF image, ${TO_PNG}` },
  { mark: /^(\xabKTX|DDS \|\0|PVR\cC)/, problem: `a compressed texture, ${TO_PNG}` },
  {
    mark: /^PK\cC\cD/,
    problem: "a ZIP archive. Unpack it or, if an editor saved it, export a PNG from there",
  },
  { mark: /^\c_\x8b\cH/, problem: "a gzip archive. Unpack it first" },
  {
    mark: /^(OggS\0|RIFF....WAV|ID3[\cB-\cD]|fLaC\0)/s,
    problem: 'a sound. It belongs in the "sounds" or "music" of startGame',
  },
  { mark: /^bplist0/, problem: `a Cocos property list, ${TO_SHEET}` },
];

const TEXT: readonly Kind[] = [
  {
    mark: /"fileType"\s*:\s*"LDtk|"(jsonVersion|layerInstances)"\s*:/,
    extensions: [".ldtk", ".ldtkl"],
    problem:
      "an LDtk project or level, which is not read. Turn on the Tiled export in its project settings, and load the .tmx files that it writes",
  },
  {
    mark: /"type"\s*:\s*"world"|"maps"\s*:\s*\[\s*\{[^}]*"fileName"|"multiplierX"\s*:/,
    extensions: [".world"],
    problem: "a Tiled world, which is not read. Load the maps that it lists one by one",
  },
  {
    mark: /"(propertyTypes|automappingRulesFile)"\s*:/,
    problem: 'a Tiled project. Load one of its maps, and give this file as the option "project"',
  },
  {
    mark: /<objecttypes\b/,
    problem: "a list of Tiled's object types, which is not read. Import it into a Tiled project",
  },
  {
    mark: /"ogmoVersion"\s*:/,
    problem: "an Ogmo Editor file, which is not read. Make the map in Tiled",
  },
  {
    mark: /^\s*\[gd_(scene|resource)\b/,
    problem: "a Godot file, which is not read. Make maps in Tiled, and export sprites as a PNG",
  },
  { mark: /"piskel"\s*:/, problem: `a Piskel document, ${TO_PNG}` },
  {
    mark: /<svg\b/,
    problem: "an SVG drawing, which can be a sprite or a tileset's image and nothing else",
  },
  { mark: /<plist\b/, problem: `a Cocos property list, ${TO_SHEET}` },
  {
    mark: /<data version="[\d.]+">\s*<struct type="Settings"/,
    problem: "a TexturePacker project. Publish it, and load the data file that it writes",
  },
  { mark: /<sprite\s+n=/, problem: `TexturePacker's generic XML, ${TO_SHEET}` },
  {
    mark: /^version https:\/\/git-lfs/,
    problem: 'a Git LFS pointer in place of the file. Run "git lfs pull"',
  },
  {
    mark: /^\s*<(!doctype html|html)\b/i,
    problem: "a web page. If it was downloaded, fetch the raw file in its place",
  },
  { mark: /<TextureAtlas\b|^\s*\{\s*"frames"\s*:/, problem: "a sprite sheet, for loadSheet" },
  { mark: /<map\b|"tilewidth"\s*:/, problem: "one of Tiled's files. Maps are for loadMap" },
];

const HEAD = 8192;

function refuse(file: string, kind: Kind | undefined, wanted?: string): void {
  if (kind)
    throw new FileError(
      file,
      undefined,
      `this is ${wanted ? `not ${wanted}, but ` : ""}${kind.problem}`,
    );
}

/** Throws if the bytes are of a kind that is known and is not text. */
export function refuseBinaryKind(file: string, bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  refuse(
    file,
    BINARY.find(({ mark }) => mark.test(head)),
  );
}

/** For a file that has proved not to be what was wanted: throws if it can be told what it is. */
export function refuseOtherKind(file: string, text: string, wanted?: string): void {
  const head = text.slice(0, HEAD);
  const extension = extensionOf(file);
  refuse(
    file,
    TEXT.find(({ mark }) => mark.test(head)) ??
      [...BINARY, ...TEXT].find(({ extensions }) => extensions?.includes(extension)),
    wanted,
  );
}
