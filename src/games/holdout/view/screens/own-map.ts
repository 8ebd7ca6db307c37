import type { GivenFiles } from "byvalue/browser";
import { button, label, row } from "../parts.ts";
import { beginOnMap, mapsAmong } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";

const MOST_LISTED = 200;

export function ownMapScreen({ app, menus }: Shell): Screen {
  return {
    window: { id: "map", title: "Your own map", style: "narrow" },
    controls: () => [
      label(
        "how",
        "Walk and shoot in any map made with Tiled. Choose it with its tilesets and images, or drop them on this page.",
        "note",
      ),
      row(
        "choose",
        [
          button("files", "Choose files", "bv-primary"),
          button("folder", "Choose a folder"),
          button("back", "Back"),
        ],
        "actions",
      ),
    ],
    buttons: {
      files: () => app.chooseFiles(),
      folder: () => app.chooseFiles({ folder: true }),
      back: () => menus.pop(),
    },
  };
}

export async function openGivenMap(shell: Shell, files: GivenFiles): Promise<void> {
  const maps = (await mapsAmong(files)).slice(0, MOST_LISTED);
  // The loader refuses another editor's map by its kind, and says the way out.
  const foreign = files.paths.find((path) =>
    /\.(ldtkl?|world|ogmo|tscn|ase|aseprite)$/i.test(path),
  );
  if (maps.length === 0 && foreign) return beginOnMap(shell, foreign, files);
  if (maps.length === 0)
    throw new Error("None of these files is a Tiled map (.tmx, .tmj or .json).");
  if (maps.length === 1) return beginOnMap(shell, maps[0], files);
  if (shell.menus.top === "maps") shell.menus.pop();
  shell.menus.push({
    window: { id: "maps", title: "Which map?", style: "listing" },
    controls: () => [
      ...maps.map((path, index) => button(`map ${index}`, path, "path")),
      button("back", "Back"),
    ],
    buttons: {
      ...Object.fromEntries(
        maps.map((path, index) => [`map ${index}`, () => beginOnMap(shell, path, files)]),
      ),
      back: () => shell.menus.pop(),
    },
  });
}
