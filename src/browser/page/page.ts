import { messageOf } from "../../engine/values/bad-value.ts";
import { adoptStyles, canAdoptStyles, element } from "./dom.ts";
import { fitText } from "./fit-text.ts";
import { GameFocus } from "./game-focus.ts";
import { THEME } from "./theme.ts";

const NOTICE_MS = 4000;

/** The game's place on the page: a canvas, an overlay for HTML, and the loading and error screens. */
export class Page {
  readonly root: HTMLElement;
  readonly overlay = element("div", "bv-overlay");
  readonly focus: GameFocus;
  /** Whether an error has taken the game's place. */
  failed = false;
  /** Shown under any error. */
  errorNote = "";
  readonly #progress = element("progress", "");
  readonly #cover = element(
    "div",
    "bv-cover",
    element("label", "", element("p", "", "Loading…"), this.#progress),
  );
  readonly #notice = Object.assign(element("p", "bv-notice"), { role: "alert" });
  readonly #veil = Object.assign(element("div", "bv-cover bv-veil"), { role: "alert" });
  /** Notices wait here while the loading screen would hide them. */
  #waiting: string[] | undefined = [];
  readonly #removed = new AbortController();
  #noticeTimer = 0;

  constructor(parent: HTMLElement) {
    const { signal } = this.#removed;
    // An older browser still gets the words that say so.
    if (canAdoptStyles()) adoptStyles(THEME, signal);
    // The page's own note, for when no script gets this far.
    document.getElementById("bv-no-start")?.remove();
    this.root = element("div", "bv-game", this.overlay, this.#cover);
    // A game that fills the window is the page's main content, and gives the page its heading.
    if (parent === document.body) {
      this.root.role = "main";
      this.root.prepend(element("h1", "bv-unseen", document.title));
    } else if (canAdoptStyles()) fitText(this.root, parent, signal);
    this.focus = new GameFocus(this.root, parent !== document.body, signal);
    parent.append(this.root);
  }

  showProgress(done: number, all: number): void {
    this.#progress.max = all;
    this.#progress.value = done;
  }

  showNotice(text: string): void {
    this.#waiting?.push(text);
    if (this.#waiting || this.failed) return;
    this.#notice.textContent = text;
    this.root.append(this.#notice);
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = window.setTimeout(
      () => this.#notice.remove(),
      NOTICE_MS + text.length * 30,
    );
  }

  reveal(): void {
    const notices = new Set(this.#waiting);
    this.#waiting = undefined;
    this.#cover.remove();
    if (notices.size > 0) this.showNotice([...notices].join("\n"));
  }

  /** Covers the game with a heading and a line of text, until `unveil`. */
  veil(title: string, text: string): void {
    this.#veil.replaceChildren(element("h1", "", title), element("p", "", text));
    this.root.append(this.#veil);
  }

  unveil(): void {
    this.#veil.remove();
  }

  showError(title: string, error: unknown, offer?: { readonly text: string; run(): void }): void {
    const origin = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const trace = element(
      "pre",
      "",
      (origin instanceof Error && origin.stack) || "No trace is known.",
    );
    this.failed = true;
    this.#cover.role = "alert";
    this.#cover.replaceChildren(
      element("h1", "", title),
      element("p", "", messageOf(error)),
      ...(this.errorNote ? [element("p", "bv-aside", this.errorNote)] : []),
      element("details", "", element("summary", "", "Details"), trace),
    );
    if (offer)
      this.#cover
        .appendChild(element("button", "bv-button", offer.text))
        .addEventListener("click", offer.run);
    this.root.replaceChildren(this.#cover);
  }

  remove(): void {
    this.root.remove();
    this.#removed.abort();
  }
}
