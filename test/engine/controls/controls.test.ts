import { createControls } from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../property.ts";

const button = (id, more) => ({ kind: "button", id, text: id, ...more });
const row = (id, ...children) => ({ kind: "row", id, children });

function menu(...list) {
  const controls = createControls();
  const events = [];
  controls.listen((event) => events.push(event));
  controls.open({ id: "menu", title: "Menu", modal: true }, list);
  return { controls, events };
}

test("adding an ID again replaces that control in its place, with what was in it", () => {
  const { controls } = menu(button("a"), row("r", button("b"), button("c")), button("d"));
  controls.add("menu", button("b", { text: "new" }));
  controls.add("menu", button("e"), "r");
  expect(controls.list("menu")).toEqual(["a", "r", "b", "c", "e", "d"]);
  expect(controls.get("menu", "b").text).toBe("new");
  controls.add("menu", row("r", button("d")));
  expect(controls.list("menu")).toEqual(["a", "r", "d"]);
});

test("after any adds and removes, every control is in a row that exists and comes before it", () => {
  const id = fc.constantFrom(..."abcdef");
  forAll(
    [
      fc.array(fc.tuple(fc.constantFrom("button", "row", "nest", "remove"), id, id), {
        maxLength: 40,
        size: "max",
      }),
    ],
    (steps) => {
      const { controls } = menu();
      for (const [what, first, second] of steps) {
        const parent = controls.get("menu", second)?.kind === "row" ? second : undefined;
        const before = controls.list("menu");
        try {
          if (what === "remove") controls.remove("menu", first);
          else
            controls.add(
              "menu",
              what === "button"
                ? button(first)
                : row(first, ...(what === "nest" ? [button(second)] : [])),
              parent,
            );
        } catch (error) {
          expect([error.message, controls.list("menu")]).toEqual([
            expect.stringMatching(/given twice|cannot hold/),
            before,
          ]);
        }
        const rows = [null];
        for (const [each, entry] of controls.all.get("menu").entries) {
          expect(rows).toContain(entry.parent);
          if (entry.control.kind === "row") rows.push(each);
        }
      }
    },
  );
});

test("closing a window removes its children, and a stale ID finds nothing", () => {
  const { controls, events } = menu(row("r", button("a")));
  controls.close("menu");
  controls.open({ id: "menu", title: "Another" });
  expect([
    controls.get("menu", "a"),
    controls.remove("menu", "a"),
    controls.press("menu", "a").reason,
  ]).toEqual([undefined, false, "gone"]);
  expect(events).toEqual([]);
});

test("a control is worked by ID, unless it is disabled or under a modal window", () => {
  const { controls, events } = menu(button("a"), button("off", { disabled: true }));
  expect([controls.press("menu", "off").reason, controls.change("menu", "a", 1).reason]).toEqual([
    "disabled",
    "wrong-kind",
  ]);
  controls.open({ id: "ask", title: "Sure?", modal: true });
  expect(controls.press("menu", "a").reason).toBe("covered");
  controls.back();
  controls.close("ask");
  controls.press("menu", "a");
  expect(events).toEqual([
    { kind: "back", window: "ask" },
    { kind: "press", window: "menu", control: "a" },
  ]);
});

test("a value is fitted to its control, and one that cannot be is refused", () => {
  const { controls, events } = menu(
    { kind: "slider", id: "s", text: "S", value: 0, max: 1, step: 0.1 },
    { kind: "textField", id: "t", text: "T", value: "", maxLength: 3 },
    { kind: "choice", id: "c", text: "C", value: "x", options: [{ value: "x", text: "X" }] },
  );
  for (const [id, value] of [
    ["s", 0.31],
    ["s", 7],
    ["t", "abcdef"],
  ])
    controls.change("menu", id, value);
  expect(() => controls.change("menu", "c", "y")).toThrow('control "c".value is "y"');
  expect(() => controls.change("menu", "s", "loud")).toThrow('control "s".value is "loud"');
  expect(events.map(({ value }) => value)).toEqual([0.3, 1, "abc"]);
  expect(controls.get("menu", "s").value).toBe(1);
});

test("only a slot that holds something can be dragged", () => {
  const { controls, events } = menu({
    kind: "slots",
    id: "bag",
    text: "Bag",
    slots: [{ text: "Key", icon: "key" }, { text: "Empty" }],
  });
  expect(controls.drag("menu", "bag", 1, null).reason).toBe("empty-slot");
  controls.drag("menu", "bag", 0, { control: "bag", index: 1 });
  expect(events).toMatchObject([{ kind: "drag", index: 0, to: { index: 1 } }]);
});

test("a window that is opened again with a mistake stays as it was", () => {
  const { controls } = menu(button("a"));
  expect(() => controls.open({ id: "menu", title: "Menu" }, [button("b"), button("b")])).toThrow(
    'control "b" is given twice',
  );
  expect(() => controls.open({ id: "menu", title: "Menu" }, [{ kind: "knob", id: "k" }])).toThrow(
    'control "k".kind is "knob"',
  );
  expect([controls.list("menu"), controls.modal]).toEqual([["a"], "menu"]);
});

test.each([0, 1, 5000])(
  "a log that was told %i messages keeps the last ones, also when its window is opened again",
  (count) => {
    const log = { kind: "log", id: "log", text: "Log", limit: 3 };
    const { controls } = menu(log);
    for (let number = 1; number <= count; number++)
      controls.say("menu", "log", `m${number}`, "red");
    controls.open({ id: "menu", title: "Menu" }, [button("a"), { ...log, style: "wide" }]);
    const kept = [count - 2, count - 1, count].filter((number) => number > 0);
    expect(controls.messages("menu", "log")).toEqual(
      kept.map((number) => ({ number, text: `m${number}`, color: "red" })),
    );
  },
);

test("an optional field that is undefined counts as left out, and a required one as missing", () => {
  const controls = createControls();
  const open = (more) =>
    controls.open({ id: "w", title: "W" }, [{ kind: "label", id: "a", text: "A", ...more }]);
  open({ key: undefined });
  expect(controls.get("w", "a").key).toBe("");
  expect(() => open({ text: undefined })).toThrow(/text is missing/);
});
