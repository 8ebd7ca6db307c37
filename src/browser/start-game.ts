import { loadSheet } from "../engine/formats/sheets/load-sheet.ts";
import type { ReadBytes } from "../engine/formats/text.ts";
import type { Actions } from "../engine/input/actions.ts";
import { createTimeline } from "../engine/scene/timeline.ts";
import { messageOf } from "../engine/values/bad-value.ts";
import type { App, AppOptions } from "./app.ts";
import { Sounds } from "./audio/sounds.ts";
import { fetchBytes } from "./fetch-bytes.ts";
import { resumeAfterReload } from "./history/hot-reload.ts";
import { MapImages } from "./maps/map-images.ts";
import { mapsIn } from "./maps/maps.ts";
import { Page } from "./page/page.ts";
import { RunningApp } from "./running-app.ts";
import { Atlas } from "./view/atlas.ts";
import { Stage } from "./view/stage.ts";

function readerWithProgress(page: Page): ReadBytes {
  let asked = 0;
  let done = 0;
  return async (path) => {
    page.showProgress(done, ++asked);
    const bytes = await fetchBytes(path);
    page.showProgress(++done, asked);
    return bytes;
  };
}

/**
 * Loads a game's assets and runs it on the page. If it cannot start, the page says why and the
 * promise is rejected. If a system or a view throws later, the game stops and the page says why.
 */
export async function startGame<A extends Actions>(options: AppOptions<A>): Promise<App<A>> {
  const { game, parent = document.body, sheets = [], pixelArt = false } = options;
  const page = new Page(parent);
  const life = new AbortController();
  const atlas = new Atlas();
  const mapImages = new MapImages(fetchBytes);
  let stage: Stage | undefined;
  let app: RunningApp<A> | undefined;
  const { hot } = options;
  hot?.dispose(() => {
    if (app) hot.data.byvalueSave = app.history.session.lastGoodSave();
    life.abort();
    page.remove();
  });
  const free = (): void => {
    atlas.destroy();
    mapImages.keepOnly([]);
    stage?.destroy();
  };
  try {
    const readBytes = readerWithProgress(page);
    stage = await Stage.create(page.root, options.background ?? 0x0d1017);
    const sounds = new Sounds(options.sounds ?? {}, options.music ?? {}, life.signal);
    const loadSheets = async (): Promise<void> => {
      for (const sheet of await Promise.all(sheets.map((path) => loadSheet(path, readBytes))))
        await atlas.add(sheet, readBytes, pixelArt);
    };
    const [start] = await Promise.all([
      options.start?.(readBytes),
      loadSheets(),
      sounds.load(readBytes),
    ]);
    const timeline =
      resumeAfterReload(game, hot, (text) => page.showNotice(text)) ?? createTimeline(game, start);
    for (const map of mapsIn(timeline.world)) await mapImages.load(map, readBytes);
    life.signal.throwIfAborted();
    app = new RunningApp(
      { page, stage, art: { atlas, mapImages, pixelArt }, sounds, life },
      timeline,
      options,
    );
    // Added last, so that the views have let go of the textures first.
    life.signal.addEventListener("abort", free);
    page.reveal();
    sounds.music
      .load(fetchBytes)
      .catch((error) => page.showNotice(`There is no music: ${messageOf(error)}`));
    // Vite replaces both with constants, so a production build drops the inspector's code altogether.
    if (import.meta.env?.DEV || import.meta.env?.VITE_BYVALUE_INSPECTOR)
      (await import("./inspector/inspector.ts")).attachInspector(app);
    return app;
  } catch (error) {
    life.abort();
    free();
    page.showError("The game could not start", error);
    throw error;
  }
}
