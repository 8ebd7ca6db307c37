import type { DragPlace } from "../../engine/controls/controls.ts";
import { element } from "../page/dom.ts";
import { assign, type ControlOf, iconIn, type Widget, type WidgetContext } from "./widget.ts";

/** A press that moves less than this, in CSS pixels, is a click. */
const DRAG_START = 8;

/** What lies under a point: a control of this window, null outside the window, or undefined on its bare panel. */
function placeAt(within: Element, x: number, y: number): DragPlace | null | undefined {
  const under = document.elementFromPoint(x, y);
  if (!under || !within.contains(under)) return null;
  const control = under.closest<HTMLElement>("[data-control]:not(.bv-row, .bv-column)")?.dataset
    .control;
  const index = under.closest<HTMLElement>("[data-index]")?.dataset.index;
  return control === undefined
    ? undefined
    : { control, index: index === undefined ? null : Number(index) };
}

interface SlotView {
  readonly button: HTMLButtonElement;
  show(slot: ControlOf<"slots">["slots"][number], selected: boolean, disabled: boolean): void;
}

function slotView(context: WidgetContext, index: number): SlotView {
  const [icon, badge] = [element("span", "bv-icon"), element("span", "bv-badge")];
  const button = element("button", "", icon, badge);
  const showIcon = iconIn(icon, context);
  button.dataset.index = String(index);
  let start: PointerEvent | undefined;
  let dragging = false;
  let content = "";
  const endDrag = (): void => {
    start = undefined;
    icon.style.translate = "";
    button.classList.remove("bv-dragging");
  };
  button.addEventListener("pointerdown", (event) => {
    dragging = false;
    if (icon.hidden || event.button !== 0) return;
    start = event;
    button.setPointerCapture(event.pointerId);
  });
  button.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!start) return;
    const [dx, dy] = [clientX - start.clientX, clientY - start.clientY];
    dragging ||= Math.hypot(dx, dy) > DRAG_START;
    if (!dragging) return;
    button.classList.add("bv-dragging");
    icon.style.translate = `${dx}px ${dy}px`;
  });
  button.addEventListener("pointerup", ({ clientX, clientY }) => {
    const window = start && dragging ? button.closest(".bv-window") : null;
    endDrag();
    const to = window ? placeAt(window, clientX, clientY) : undefined;
    if (to !== undefined) context.controls.drag(context.window, context.id, index, to);
  });
  // Chromium would take a quick drag for a fling, and spend the next tap on stopping it.
  button.addEventListener("touchmove", (event) => dragging && event.preventDefault());
  button.addEventListener("pointercancel", endDrag);
  button.addEventListener("click", ({ detail }) => {
    // A click from the keyboard or a gamepad has no detail, and is never the end of a drag.
    if (!dragging || detail === 0) context.controls.change(context.window, context.id, index);
  });
  return {
    button,
    show(slot, selected, disabled) {
      // What was picked up is no longer what the slot holds.
      if (content !== slot.text) endDrag();
      content = slot.text;
      showIcon(slot.icon);
      assign(badge, { textContent: slot.badge });
      assign(button, {
        className: `bv-slot ${slot.style}`,
        ariaLabel: slot.text.includes(slot.badge) ? slot.text : `${slot.text}, ${slot.badge}`,
        ariaPressed: String(selected),
        disabled,
      });
    },
  };
}

export function slots(context: WidgetContext): Widget<ControlOf<"slots">> {
  const holder = Object.assign(element("div", ""), { role: "group" });
  const views: SlotView[] = [];
  return {
    element: holder,
    update(control) {
      assign(holder, { ariaLabel: control.text });
      holder.style.setProperty("--bv-columns", String(control.columns));
      for (const { button } of views.splice(control.slots.length)) button.remove();
      for (const [index, slot] of control.slots.entries()) {
        if (!views[index]) {
          views[index] = slotView(context, index);
          holder.append(views[index].button);
        }
        views[index].show(slot, index === control.value, control.disabled);
      }
    },
  };
}
