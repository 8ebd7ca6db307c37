import type { CheckedControl } from "../../engine/controls/control.ts";
import type { ControlWindow, Entry } from "../../engine/controls/window.ts";
import { element } from "../page/dom.ts";
import {
  binding,
  button,
  choice,
  label,
  log,
  progress,
  slider,
  textField,
  toggle,
} from "./simple-widgets.ts";
import { slots } from "./slots-widget.ts";
import { arrange, assign, type ControlOf, type Widget, type WidgetContext } from "./widget.ts";

const group = (): Widget<unknown> => ({ element: element("div", ""), update: () => undefined });

const WIDGETS: {
  readonly [Kind in CheckedControl["kind"]]: (context: WidgetContext) => Widget<ControlOf<Kind>>;
} = {
  label,
  button,
  toggle,
  slider,
  choice,
  textField,
  progress,
  slots,
  binding,
  log,
  row: group,
  column: group,
};

interface Shown {
  readonly widget: Widget<CheckedControl>;
  entry: Entry;
}

/** The elements of one window. */
export class WindowView {
  /** A modal window's frame covers the game. */
  readonly frame: HTMLElement;
  readonly panel = element("section", "");
  readonly #heading = element("h1", "bv-title");
  readonly #context: Omit<WidgetContext, "id">;
  readonly #shown = new Map<string, Shown>();
  /** A modal window hides the rest of the page from screen readers only if the page is the game's. */
  readonly #ownsPage: boolean;
  #window: ControlWindow | undefined;

  constructor(context: Omit<WidgetContext, "id">, ownsPage: boolean) {
    this.#ownsPage = ownsPage;
    this.#context = context;
    this.frame = element("div", "", this.panel);
    this.panel.dataset.window = context.window;
    // Outside a menu a clicked control must not keep the focus, or Space would press it again in mid-play.
    this.panel.addEventListener("mousedown", (event) => {
      if (
        !this.#window?.options.modal &&
        event.target instanceof Element &&
        event.target.closest("button")
      )
        event.preventDefault();
    });
  }

  shows(window: ControlWindow | undefined): boolean {
    return window?.opening === this.#window?.opening;
  }

  /** Returns whether anything changed. */
  update(window: ControlWindow): boolean {
    if (window === this.#window) return false;
    this.#window = window;
    const { title, modal, style, at } = window.options;
    assign(this.frame, { className: modal ? "bv-frame bv-modal" : "bv-frame" });
    assign(this.panel, {
      className: `bv-window ${at ? "bv-anchored " : ""}${style}`,
      role: modal ? "dialog" : null,
      ariaModal: modal && this.#ownsPage ? "true" : null,
      ariaLabel: title,
    });
    assign(this.panel.style, { left: at ? `${at.x}px` : "", top: at ? `${at.y}px` : "" });
    assign(this.#heading, { textContent: title });
    if (modal) assign(this.panel, { tabIndex: -1 });

    for (const id of this.#shown.keys()) if (!window.entries.has(id)) this.#shown.delete(id);
    const children = new Map<string | null, HTMLElement[]>([[null, modal ? [this.#heading] : []]]);
    for (const [id, entry] of window.entries) {
      if (entry.control.kind === "row" || entry.control.kind === "column") children.set(id, []);
      children.get(entry.parent)?.push(this.#show(id, entry));
    }
    for (const [id, list] of children)
      arrange((id !== null && this.#shown.get(id)?.widget.element) || this.panel, list);
    return true;
  }

  #show(id: string, entry: Entry): HTMLElement {
    const { control } = entry;
    const old = this.#shown.get(id);
    if (old?.entry === entry) return old.widget.element;
    // A widget is only ever given controls of the kind that it was made for.
    const widget =
      old?.entry.control.kind === control.kind
        ? old.widget
        : (WIDGETS[control.kind]({ ...this.#context, id }) as Widget<CheckedControl>);
    assign(widget.element, { className: `bv-${control.kind} ${control.style}` });
    assign(widget.element.dataset, { control: id });
    widget.update(control, entry);
    this.#shown.set(id, { widget, entry });
    return widget.element;
  }
}
