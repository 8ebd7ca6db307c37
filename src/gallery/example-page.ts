// The page of `?example=NAME`: the game under a bar, with its source beside it.
import type { App } from "byvalue/browser";
import { link, make } from "./elements.ts";
import { EXAMPLES } from "./programs.ts";
import { showSource } from "./source.ts";

/** In a narrower window the source would leave too little for the game, and waits to be asked for. */
const ROOM_FOR_BOTH = "(min-width: 900px)";

const address = new URLSearchParams(location.search);
const example = EXAMPLES.find(({ name }) => name === address.get("example"));
if (!example) {
  const names = EXAMPLES.map(({ name }) => name).join(", ");
  throw new Error(`No example is named "${address.get("example")}". There are: ${names}`);
}
const { name, title } = example;
const { body } = document;

document.title = `${title} · Byvalue`;
// An example names its files as it would in a project of its own.
document.head.append(make("base", { href: new URL(`examples/${name}/`, location.href).href }));

const start = make("code", {}, `npx byvalue new my-game --from ${name}`);
const panel = make("aside", { ariaLabel: "Source" }, make("p", {}, "Make it yours: ", start));
const toggle = make("button", { onclick: () => setSource(panel.hidden !== false) }, "Source");
const bar = make(
  "header",
  { className: "bar" },
  link("gallery", "← Gallery"),
  make("b", {}, title),
  toggle,
);

function setSource(isShown: boolean): void {
  panel.hidden = !isShown;
  toggle.ariaPressed = String(isShown);
  body.classList.toggle("with-source", isShown);
}

function offerHistory(app: App): void {
  const offer = (text: string, run: () => Promise<void>): HTMLElement =>
    make(
      "button",
      { onclick: () => run().catch((error: Error) => app.notify(error.message)) },
      text,
    );
  toggle.before(
    offer("Saves", () => app.history.openSaves()),
    offer("Replay", () => app.history.watch(app.history.recording())),
  );
  if (!address.has("debug")) return;
  const describe = (): object => {
    const { timeline } = app;
    return { tick: timeline.ticks, worldTick: timeline.world.tick, hash: timeline.hash() };
  };
  const value = Object.freeze({
    describe,
    recording: () => app.history.recording(),
    toScreen: app.toScreen.bind(app),
  });
  Object.defineProperty(window, "byvalue", { value });
}

body.className = "example";
body.append(bar, panel);
// A button that kept the focus after a click would take the game's Space.
for (const each of [bar, panel])
  each.addEventListener("click", ({ target, detail }) => {
    if (detail > 0 && target instanceof HTMLButtonElement) target.blur();
  });
setSource(matchMedia(ROOM_FOR_BOTH).matches);
showSource(panel).catch((error: Error) =>
  panel.prepend(`The source could not be loaded. ${error.message}`),
);

const mains = import.meta.glob<{ default: Promise<App> }>("../examples/*/main.ts");
mains[`../examples/${name}/main.ts`]().then((main) =>
  main.default.then(offerHistory, console.error),
);
