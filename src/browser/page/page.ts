import { messageOf } from "../../engine/values/bad-value.ts";
import { adoptStyles, element } from "./dom.ts";
import { THEME } from "./theme.ts";

const NOTICE_MS = 4000;

/** The game's place on the page: a canvas, an overlay for HTML, and the loading and error screens. */
export class Page {
  readonly root: HTMLElement;
  readonly overlay = element("div", "bv-overlay");
  readonly #progress = element("progress", "");
  readonly #cover = element(
    "div",
    "bv-cover",
    element("label", "", element("p", "", "Loading…"), this.#progress),
  );
  readonly #notice = Object.assign(element("p", "bv-notice"), { role: "alert" });
  readonly #removed = new AbortController();
  #noticeTimer = 0;

  constructor(parent: HTMLElement) {
    adoptStyles(THEME, this.#removed.signal);
    this.root = element("div", "bv-game", this.overlay, this.#cover);
    // A game that fills the window is the page's main content, and gives the page its heading.
    if (parent === document.body) {
      this.root.role = "main";
      this.root.prepend(element("h1", "bv-unseen", document.title));
    }
    parent.append(this.root);
  }

  showProgress(done: number, all: number): void {
    this.#progress.max = all;
    this.#progress.value = done;
  }

  showNotice(text: string): void {
    this.#notice.textContent = text;
    this.root.append(this.#notice);
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = window.setTimeout(
      () => this.#notice.remove(),
      NOTICE_MS + text.length * 30,
    );
  }

  reveal(): void {
    this.#cover.remove();
  }

  showError(title: string, error: unknown, offer?: { readonly text: string; run(): void }): void {
    const origin = error instanceof Error && error.cause instanceof Error ? error.cause : error;
    const trace = element(
      "pre",
      "",
      (origin instanceof Error && origin.stack) || "No trace is known.",
    );
    this.#cover.role = "alert";
    this.#cover.replaceChildren(
      element("h1", "", title),
      element("p", "", messageOf(error)),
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
