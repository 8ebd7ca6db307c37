import { LIMITS } from "../../engine/formats/limits.ts";
import {
  baseName,
  extensionOf,
  resolvePath,
  stemOf,
  withoutQuery,
} from "../../engine/formats/paths.ts";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { nearest } from "../../engine/values/slips.ts";
import { element } from "./dom.ts";

/** Files that the player dropped on the page or chose in a dialog. */
export interface GivenFiles {
  /** Sorted. Files from a folder have their path in it. */
  readonly paths: readonly string[];
  readonly readBytes: ReadBytes;
}

const MOST_FILES = 50_000;

/** How many folder and file names two paths share at their ends, in any case. */
function sharedTail(a: string, b: string): number {
  const [left, right] = [a, b].map((path) => path.normalize().toLowerCase().split("/").reverse());
  const differs = left.findIndex((part, index) => part !== right[index]);
  return differs < 0 ? left.length : differs;
}

function notGiven(name: string, names: readonly string[]): Error {
  const sameKind = names.filter((each) => extensionOf(each) === extensionOf(name));
  const near = nearest(stemOf(name), sameKind.map(stemOf));
  return new Error(
    `no file named ${name} was given${near ? `, only ${near}${extensionOf(name)}` : ""}. Give it too, or the folder that holds everything`,
  );
}

/** Files chosen one by one have lost their folders, so a path finds the file that ends most like it. */
function givenFiles(files: ReadonlyMap<string, Blob>): GivenFiles {
  const paths = [...files.keys()].sort();
  const find = (path: string): Blob | undefined => {
    const [best, second] = paths
      .map((each) => ({ each, score: sharedTail(each, path) }))
      .sort((a, b) => b.score - a.score);
    if (!best || best.score === 0) return undefined;
    if (best.score === second?.score)
      throw new Error(`both ${best.each} and ${second.each} could be meant`);
    return files.get(best.each);
  };
  return {
    paths,
    async readBytes(given) {
      const path = resolvePath("", given);
      const file = files.get(path) ?? find(path) ?? find(withoutQuery(path));
      if (!file) throw notGiven(baseName(path), paths.map(baseName));
      if (file.size > LIMITS.fileBytes)
        throw new Error(`it has ${file.size} bytes, and the limit is ${LIMITS.fileBytes}`);
      return new Uint8Array(await file.arrayBuffer());
    },
  };
}

async function collect(entry: FileSystemEntry, files: Map<string, Blob>): Promise<void> {
  if (files.size >= MOST_FILES) throw new Error(`More than ${MOST_FILES} files were dropped`);
  if (entry.isFile) {
    files.set(
      entry.fullPath.slice(1),
      await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail)),
    );
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder's entries come in batches, and an empty one ends them.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) =>
      reader.readEntries(done, fail),
    );
    if (batch.length === 0) return;
    for (const each of batch) if (!each.name.startsWith(".")) await collect(each, files);
  }
}

async function readDrop(transfer: DataTransfer): Promise<GivenFiles> {
  // The items are gone once the event has been handled, so they are taken before any wait.
  const items = [...transfer.items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  const files = new Map<string, Blob>();
  for (const { entry, file } of items) {
    if (entry) await collect(entry, files);
    else if (file) files.set(file.name, file);
  }
  return givenFiles(files);
}

export function listenForDrops(
  target: HTMLElement,
  onDrop: (files: Promise<GivenFiles>) => void,
  signal: AbortSignal,
): void {
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    target.classList.toggle("bv-dropping", event.type === "dragover");
    if (event.type === "drop") onDrop(readDrop(event.dataTransfer));
  };
  for (const type of ["dragover", "dragleave", "drop"] as const)
    target.addEventListener(type, onDrag, { signal });
}

/** Opens the browser's file dialog. If it is cancelled, `onChosen` is not called. */
export function chooseFiles(folder: boolean, onChosen: (files: GivenFiles) => void): void {
  const input = Object.assign(element("input", ""), {
    type: "file",
    multiple: true,
    webkitdirectory: folder,
  });
  input.addEventListener("change", () => {
    onChosen(
      givenFiles(
        new Map(
          Array.from(input.files ?? [], (file) => [file.webkitRelativePath || file.name, file]),
        ),
      ),
    );
  });
  input.click();
}
