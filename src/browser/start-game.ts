import { loadCode } from "../engine/formats/load-code.ts";
import { loadSheet } from "../engine/formats/sheets/load-sheet.ts";
import type { ReadBytes } from "../engine/formats/text.ts";
import type { Actions } from "../engine/input/actions.ts";
import { createTimeline, type Timeline } from "../engine/scene/timeline.ts";
import { expectValue } from "../engine/values/bad-value.ts";
import type { App, AppOptions } from "./app.ts";
import { Sounds } from "./audio/sounds.ts";
import { HotReload } from "./history/hot-reload.ts";
import type { OnlineOptions } from "./online/face.ts";
import type { Online } from "./online/online.ts";
import { canAdoptStyles } from "./page/dom.ts";
import { fetchBytes } from "./page/fetch-bytes.ts";
import { Page } from "./page/page.ts";
import { Art } from "./picture/art.ts";
import { Door } from "./picture/door.ts";
import { WorldView } from "./picture/world-view.ts";
import { RunningApp } from "./running-app.ts";
import { checkOptions } from "./slips.ts";
import { Stage } from "./view/stage.ts";

const KEPT_STATE =
  "The game went on from its state before your edit. To start over, reload the page.";

function readerWithProgress(page: Page): ReadBytes {
  let asked = 0;
  let done = 0;
  return (path) => {
    page.showProgress(done, ++asked);
    return fetchBytes(path).finally(() => page.showProgress(++done, asked));
  };
}

/** Names what would otherwise fail further on, with a message about something else. */
function expectStartable<A extends Actions>(options: AppOptions<A>): void {
  // These are the newest things that the toolkit needs.
  if (!canAdoptStyles() || !("toSorted" in []))
    throw new Error(
      "This browser is too old. The game needs Chrome 111, Firefox 115, Safari 16.4 or later.",
    );
  const { game, parent = document.body, sheets = [], views } = options;
  expectValue(Boolean(game?.actions), "startGame: game", game, "what defineGame returns");
  expectValue(Boolean(parent?.append), "startGame: parent", parent, "an element of the page");
  expectValue(Array.isArray(sheets), "startGame: sheets", sheets, "a list");
  const areViews = Array.isArray(views) && views.every((view) => typeof view === "function");
  expectValue(!views || areViews, "startGame: views", views, "a list of functions: (app) => hooks");
}

async function prepareOnline<A extends Actions>(
  options: true | OnlineOptions,
  signal: AbortSignal,
): Promise<Online<A>> {
  const code = await loadCode("The game", "plays online", import("./online/online.ts"));
  return new code.Online(options === true ? {} : options, signal);
}

/**
 * Loads a game's assets and runs it on the page. If it cannot start, the page says why and the
 * promise is rejected. If a system or a view throws later, the game stops and the page says why.
 */
export async function startGame<A extends Actions>(options: AppOptions<A>): Promise<App<A>> {
  const { game, parent, sheets = [], pixelArt = false } = options;
  const page = new Page(parent?.append ? parent : document.body);
  const life = new AbortController();
  const notify = (text: string): void => page.showNotice(text);
  const art = new Art(pixelArt, notify);
  let toFree: Stage | undefined;
  let app: RunningApp<A> | undefined;
  const hot = new HotReload(options.hot, () => {
    if (app) hot.keep(app.history.session, page.failed);
    life.abort(new DOMException("An edit replaced the game while it was loading", "AbortError"));
    page.remove();
  });
  const free = (): void => {
    art.destroy();
    toFree?.destroy();
    toFree = undefined;
  };
  try {
    checkOptions(options);
    expectStartable(options);
    // Vite replaces both with constants, so a production build drops this code altogether.
    const tools =
      import.meta.env?.DEV || import.meta.env?.VITE_BYVALUE_INSPECTOR
        ? await import("./inspector/tools.ts")
        : undefined;
    life.signal.throwIfAborted();
    tools?.guardSystems(life.signal);
    const readBytes = readerWithProgress(page);
    const stage = await Stage.create(
      page.root,
      options.background ?? 0x0d1017,
      options.antialias ?? false,
    );
    toFree = stage;
    life.signal.throwIfAborted();
    const sounds = new Sounds(options.sounds ?? {}, options.music ?? {}, notify, life.signal);
    const loadSheets = async (): Promise<void> => {
      const loaded = await Promise.all(sheets.map((source) => loadSheet(source, readBytes)));
      for (const [index, source] of sheets.entries()) {
        const file = typeof source === "string" ? source : source.image;
        await art.atlas.add(file, loaded[index], readBytes, pixelArt, stage.largestImage);
      }
    };
    const [start] = await Promise.all([
      options.start?.(readBytes),
      loadSheets(),
      sounds.load(readBytes),
      ...Object.entries(options.fonts ?? {}).map(([name, path]) =>
        art.addFont(name, path, readBytes),
      ),
    ]);
    const tryToShow = async ({ world }: Timeline<A>): Promise<void> => {
      await art.prepare(world, readBytes);
      const door = new Door(() => world, false);
      new WorldView(world, stage, art, door).destroy();
      door.destroy();
    };
    const own = (await hot.resume(game, tryToShow, notify)) ?? createTimeline(game, start);
    const online = options.online ? await prepareOnline<A>(options.online, life.signal) : undefined;
    const timeline = (await online?.arrive(own)) ?? own;
    if (hot.resumed) page.errorNote = KEPT_STATE;
    await art.prepare(timeline.world, readBytes);
    life.signal.throwIfAborted();
    const views = tools?.guardViews(options.views ?? []) ?? options.views;
    app = new RunningApp(
      { page, stage, art, sounds, life },
      timeline,
      { ...options, views },
      online,
    );
    // Added last, so that the views have let go of the textures first. A view may have stopped the game already.
    if (life.signal.aborted) free();
    else life.signal.addEventListener("abort", free);
    page.reveal();
    void sounds.music.load(fetchBytes);
    tools?.attachInspector(app);
    return app;
  } catch (error) {
    life.abort();
    page.showError("The game could not start", error);
    free();
    throw error;
  }
}
