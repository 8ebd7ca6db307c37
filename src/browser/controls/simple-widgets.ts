import { nameOfCode } from "../page/codes.ts";
import { element } from "../page/dom.ts";
import { assign, type ControlOf, iconIn, type Widget, type WidgetContext } from "./widget.ts";

/** An icon, a key cap and a text in an element. */
function caption(
  holder: HTMLElement,
  context: WidgetContext,
): (control: ControlOf<"label" | "button">) => void {
  const [icon, key, text] = [
    element("span", "bv-icon"),
    element("kbd", ""),
    element("span", "bv-text"),
  ];
  holder.append(icon, key, text);
  const showIcon = iconIn(icon, context);
  return (control) => {
    showIcon(control.icon);
    assign(key, { textContent: control.key, hidden: control.key === "" });
    assign(text, { textContent: control.text });
  };
}

export function label(context: WidgetContext): Widget<ControlOf<"label">> {
  const holder = element("div", "");
  const show = caption(holder, context);
  return {
    element: holder,
    update(control) {
      show(control);
      assign(holder, {
        role: control.role === "text" ? null : control.role,
        ariaLevel: control.role === "heading" ? "2" : null,
      });
    },
  };
}

export function button(context: WidgetContext): Widget<ControlOf<"button">> {
  const holder = element("button", "");
  const show = caption(holder, context);
  holder.addEventListener("click", () => context.controls.press(context.window, context.id));
  return {
    element: holder,
    update(control) {
      show(control);
      // Unlike `disabled`, this leaves it the focus if it has it.
      assign(holder, { ariaDisabled: control.disabled ? "true" : null });
    },
  };
}

/** A native input in a label, which sends what `read` makes of it. */
function labelled(
  context: WidgetContext,
  type: string,
  read: (input: HTMLInputElement) => boolean | number | string,
): { holder: HTMLElement; input: HTMLInputElement; text: HTMLElement } {
  const input = Object.assign(element("input", ""), { type });
  const text = element("span", "bv-text");
  input.addEventListener("input", () =>
    context.controls.change(context.window, context.id, read(input)),
  );
  return { holder: element("label", "", text, input), input, text };
}

export function toggle(context: WidgetContext): Widget<ControlOf<"toggle">> {
  const { holder, input, text } = labelled(context, "checkbox", ({ checked }) => checked);
  input.role = "switch";
  return {
    element: holder,
    update(control) {
      assign(text, { textContent: control.text });
      assign(input, { checked: control.value, disabled: control.disabled });
    },
  };
}

export function slider(context: WidgetContext): Widget<ControlOf<"slider">> {
  const { holder, input, text } = labelled(context, "range", ({ valueAsNumber }) => valueAsNumber);
  const figure = holder.appendChild(
    Object.assign(element("span", "bv-figure"), { ariaHidden: "true" }),
  );
  return {
    element: holder,
    update({ text: name, value, min, max, step, disabled }) {
      assign(text, { textContent: name });
      assign(input, {
        min: String(min),
        max: String(max),
        step: String(step),
        value: String(value),
        disabled,
      });
      assign(figure, { textContent: String(value) });
      input.style.setProperty("--bv-share", String((value - min) / (max - min || 1)));
    },
  };
}

export function textField(context: WidgetContext): Widget<ControlOf<"textField">> {
  const { holder, input, text } = labelled(context, "text", ({ value }) => value);
  Object.assign(input, { autocomplete: "off", spellcheck: false });
  return {
    element: holder,
    update({ text: name, value, maxLength, placeholder, disabled }) {
      assign(text, { textContent: name });
      assign(input, { value, maxLength, placeholder, disabled });
    },
  };
}

export function progress(): Widget<ControlOf<"progress">> {
  const [bar, text] = [element("progress", ""), element("span", "bv-text")];
  return {
    element: element("label", "", text, bar),
    update({ text: name, value, max }) {
      assign(text, { textContent: name });
      assign(bar, { max, value });
    },
  };
}

/** Radio buttons are grouped by name across the whole page, which may hold several games. */
let choicesMade = 0;

export function choice(context: WidgetContext): Widget<ControlOf<"choice">> {
  const [text, list] = [element("span", "bv-text"), element("div", "bv-options")];
  const holder = Object.assign(element("div", "", text, list), { role: "radiogroup" });
  const group = `bv-choice-${++choicesMade}`;
  let shown = "";
  const option = ({ value, text: name }: ControlOf<"choice">["options"][number]): HTMLElement => {
    const input = Object.assign(element("input", ""), {
      type: "radio",
      name: group,
      value,
    });
    input.addEventListener("input", () =>
      context.controls.change(context.window, context.id, value),
    );
    return element("label", "", input, element("span", "", name));
  };
  return {
    element: holder,
    update(control) {
      assign(text, { textContent: control.text });
      assign(holder, { ariaLabel: control.text });
      if (shown !== JSON.stringify(control.options))
        list.replaceChildren(...control.options.map(option));
      shown = JSON.stringify(control.options);
      for (const input of list.querySelectorAll("input"))
        assign(input, { checked: input.value === control.value, disabled: control.disabled });
    },
  };
}

const ASKING = { keyboard: "Press a key…", gamepad: "Press a button…", stick: "Move a stick…" };

export function binding(context: WidgetContext): Widget<ControlOf<"binding">> {
  const [code, conflict] = [element("span", "bv-text"), element("small", "bv-conflict")];
  const holder = element("button", "", code, conflict);
  let current: ControlOf<"binding">;
  const show = (waiting: boolean): void => {
    const name = waiting
      ? ASKING[current.device]
      : current.value === null
        ? "–"
        : nameOfCode(current.value);
    assign(code, { textContent: name });
    assign(conflict, { textContent: current.conflict, hidden: current.conflict === "" });
    const spoken = [`${current.text}: ${name === "–" ? "not set" : name}`, current.conflict]
      .filter(Boolean)
      .join(". ");
    assign(holder, { ariaLabel: spoken, ariaPressed: String(waiting), disabled: current.disabled });
  };
  holder.addEventListener("click", () => {
    context.capture.begin(current.device, (chosen) => {
      show(false);
      if (chosen !== undefined) context.controls.change(context.window, context.id, chosen);
    });
    show(true);
  });
  return {
    element: holder,
    update(control) {
      current = control;
      show(false);
    },
  };
}

export function log(context: WidgetContext): Widget<ControlOf<"log">> {
  const holder = Object.assign(element("div", ""), { role: "log", ariaLive: "polite" });
  let newest = 0;
  return {
    element: holder,
    update(control, { messages }) {
      assign(holder, { ariaLabel: control.text });
      // It scrolls in a modal window, so the keyboard must be able to reach it there.
      if (context.controls.all.get(context.window)?.options.modal) assign(holder, { tabIndex: 0 });
      const atEnd =
        holder.tabIndex !== 0 || holder.scrollTop + holder.clientHeight >= holder.scrollHeight - 4;
      if ((messages.at(-1)?.number ?? 0) < newest) newest = 0;
      for (const { number, text, color } of messages) {
        if (number > newest) holder.appendChild(element("p", "", text)).style.color = color;
      }
      newest = messages.at(-1)?.number ?? 0;
      for (let extra = holder.children.length - messages.length; extra > 0; extra--)
        holder.firstChild?.remove();
      if (atEnd && holder.tabIndex === 0)
        requestAnimationFrame(() => holder.scrollTo(0, holder.scrollHeight));
    },
  };
}
