import type { Size } from "../../math/rect.ts";
import { FileError } from "../file-error.ts";
import { imageName, sizeOfImage } from "../images.ts";
import { baseName, extensionOf, isAbsolute, isNameless, resolvePath, stemOf } from "../paths.ts";
import { type ReadBytes, readFileBytes } from "../text.ts";
import type { Atlas, NamedFrame, Note, Page } from "./frames.ts";

export interface FoundImage {
  readonly path: string;
  /** Its true size if it could be read, or else the declared one, if any. */
  readonly size: Size | undefined;
}

/** Kenney's atlases all name one of these, whatever their image is called. */
const STOCK_NAME = /^(sheet|sprites)\.png$/;

/** A path on the author's machine stands for the file of that name beside the sheet. */
function declaredPath({ file, image }: Page): string {
  return resolvePath(file, isAbsolute(image) ? baseName(image) : image);
}

/** "hero.png" for hero.json, and for hero.png.json and hero.atlas.txt too. */
function ownPaths({ file, image }: Page): string[] {
  if (isNameless(file)) return [];
  const stem = stemOf(file);
  return [stem, stemOf(stem)].flatMap((name) =>
    [extensionOf(image) || ".png", ".png"].map((extension) => resolvePath(file, name + extension)),
  );
}

/** Where a page's image may be, the likeliest first. */
function placesOf(page: Page, isAlone: boolean): string[] {
  const own = isAlone || page.image === "" ? ownPaths(page) : [];
  if (page.image === "") return own;
  if (isNameless(page.image)) return [page.image];
  const named = [declaredPath(page), resolvePath(page.file, baseName(page.image))];
  return !page.size && STOCK_NAME.test(page.image) ? [...own, ...named] : [...named, ...own];
}

async function findImage(
  page: Page,
  isAlone: boolean,
  frames: readonly NamedFrame[],
  readBytes: ReadBytes,
): Promise<FoundImage> {
  const places = [...new Set(placesOf(page, isAlone))];
  if (places.length === 0)
    throw new FileError(page.file, undefined, "it names no image, and has no name to find one by");
  const declared = page.image === "" ? places[0] : declaredPath(page);
  for (const path of places) {
    // An image that is nowhere to be read is reported by whatever goes on to show it.
    const size = await readFileBytes(path, readBytes)
      .then((bytes) => sizeOfImage(path, bytes))
      .catch(() => undefined);
    if (!size) continue;
    const holdsAll = frames.every(
      ({ frame: { source } }) => source.x <= size.width && source.y <= size.height,
    );
    if (path === declared || holdsAll) return { path, size };
  }
  return { path: declared, size: page.size };
}

/** The image of each page. Where the one that it names was renamed along with it, that one. */
export async function findImages(
  { pages, frames }: Atlas,
  readBytes: ReadBytes,
  note: Note,
): Promise<FoundImage[]> {
  const counts = new Map<string, number>();
  for (const { file } of pages) counts.set(file, (counts.get(file) ?? 0) + 1);
  const onPage = pages.map((): NamedFrame[] => []);
  for (const each of frames) onPage[each.frame.image].push(each);
  const images = await Promise.all(
    pages.map((page, at) => findImage(page, counts.get(page.file) === 1, onPage[at], readBytes)),
  );
  for (const [at, page] of pages.entries()) {
    const { path } = images[at];
    if (page.image !== "" && path !== declaredPath(page))
      note(`${imageName(path)} is used in place of ${page.image}, which the sheet names`);
  }
  return images;
}
