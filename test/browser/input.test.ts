import { expect, test } from "vitest";
import { padOf, plugInPad } from "./devices.ts";
import { expectAccessible, focused, frames, holdFrames, usePages } from "./pages.ts";
import { openSmallGame, pressesOf } from "./small-game.ts";

const open = usePages();

/** P opens and closes a menu that pauses. */
async function openWithMenu(options) {
  const page = await openSmallGame(open, options);
  await page.evaluate(() => {
    window.menu = ({ controls }) => {
      const button = (id) => ({ kind: "button", id, text: id });
      const options = [{ value: "a", text: "A" }];
      const toggle = () =>
        controls.modal
          ? controls.close("menu")
          : controls.open({ id: "menu", title: "Menu", modal: true }, [
              button("Resume"),
              { kind: "choice", id: "pick", text: "Pick", value: "a", options },
            ]);
      return { action: (name) => name === "menu" && toggle(), control: toggle };
    };
  });
  return page;
}

test("what a view's autoplay gives is played in place of the keys, for as long as it gives any", async () => {
  const page = await openSmallGame(open);
  await page.evaluate(() => start({ views: [() => ({ autoplay: () => window.given })] }));
  await page.evaluate(() => Object.assign(window, { given: { right: true } }).given);
  await page.keyboard.press("Space");
  expect(await pressesOf(page)).toEqual([["right"]]);
  await page.evaluate(() => delete window.given);
  await page.keyboard.press("Space");
  expect(await pressesOf(page)).toEqual([["jump"]]);
});

test("what is pressed in a pause and still held counts after it, but not a tap or the press that ends it", async () => {
  const page = await openWithMenu({ before: plugInPad });
  await page.evaluate(() => start({ views: [menu] }));
  await page.keyboard.press("KeyP");
  await pressesOf(page);
  await page.keyboard.down("ArrowRight");
  await page.mouse.click(5, 5);
  expect(await pressesOf(page)).toEqual([[]]);
  await page.keyboard.down("KeyP");
  expect(await pressesOf(page)).toEqual([["right"]]);
  for (const key of ["KeyP", "ArrowRight"]) await page.keyboard.up(key);

  await page.keyboard.press("KeyP");
  await pressesOf(page);
  await page.mouse.down();
  await page.keyboard.press("KeyP");
  expect(await pressesOf(page)).toEqual([["jump"]]);
  await page.mouse.up();

  await page.keyboard.press("KeyP");
  await pressesOf(page);
  await padOf(page).hold("A", true);
  expect([await pressesOf(page), await page.evaluate(() => apps[0].paused)]).toEqual([[[]], false]);
});

test("a swipe is one press, each notch is one, and a bound Back button stays on the page", async () => {
  const page = await openWithMenu();
  await page.evaluate(() => start({ views: [menu] }));
  const session = await page.context().newCDPSession(page);
  const send = (event) => session.send("Input.dispatchMouseEvent", { x: 9, y: 9, ...event });
  const scroll = async (deltas, timestamp) => {
    for (const [at, deltaY] of deltas.entries())
      await send({ type: "mouseWheel", deltaX: 0, deltaY, timestamp: timestamp + at * 0.04 });
    return pressesOf(page, 8);
  };
  const now = Date.now() / 1000;
  expect(await scroll([2, 15, 70, 90, 61, 40, 22, 13, 8, 4, 2, 1], now)).toEqual([["next"]]);
  expect(await scroll([100, 100, 100], now + 1)).toEqual([["next", "next", "next"]]);

  await page.evaluate(() => {
    history.pushState(null, "", "#here");
    window.prevented = [];
    addEventListener("mouseup", (event) => prevented.push(event.defaultPrevented));
  });
  const click = async (button, buttons) => {
    await send({ type: "mousePressed", button, buttons, clickCount: 1 });
    await send({ type: "mouseReleased", button, buttons: 0, clickCount: 1 });
  };
  await click("back", 8);
  expect(await pressesOf(page)).toEqual([["next"]]);
  await page.keyboard.press("KeyP");
  await click("back", 8);
  await click("forward", 16);
  expect(await page.evaluate(() => [prevented, location.hash])).toEqual([
    [true, true, false],
    "#here",
  ]);
});

/** A long page with a text field, a small game, a larger one and a link. */
async function openArticle() {
  const page = await openWithMenu({ viewport: { width: 1200, height: 1000 } });
  await page.evaluate(async () => {
    document.body.innerHTML = `<main style="height: 3000px"><h1>Two games</h1><input aria-label="Search">
      <div style="display: flex; gap: 20px"><div id="a" style="width: 300px; height: 200px"></div>
      <div id="b" style="width: 800px; height: 800px"></div></div><a href="#end">End</a></main>`;
    for (const id of ["a", "b"])
      await start({ parent: document.getElementById(id), views: [menu] });
  });
  return page;
}

test("a game in a parent hears keys and the wheel only while it has the focus", async () => {
  const page = await openArticle();
  await page.evaluate(() => {
    window.taken = [];
    for (const type of ["keydown", "wheel"])
      addEventListener(type, (event) => taken.push(event.defaultPrevented));
  });
  await page.keyboard.press("ArrowRight");
  await page.locator("#b").hover();
  await page.mouse.wheel(0, 10);
  await page.waitForFunction(() => scrollY > 0);
  expect(await pressesOf(page)).toEqual([[], []]);
  await page.locator("#b").click();
  await page.keyboard.press("ArrowRight");
  expect(await pressesOf(page)).toEqual([[], ["jump", "right"]]);
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Space");
  expect(await pressesOf(page)).toEqual([["jump"], []]);
  expect(await page.evaluate(() => taken)).toEqual([false, false, true, false, false, true]);
});

test("its menu takes no focus from the page, lets Tab leave, and leaves the focus in the game when it closes", async () => {
  const page = await openArticle();
  await page.getByRole("textbox").click();
  await page.evaluate(() => apps.map((app) => app.hooks[0].control()));
  await frames(page);
  expect(await focused(page)).toBe("Search");
  expect(await page.getByRole("radio", { checked: true }).count()).toBe(2);
  await expectAccessible(page);
  await page.locator("#b").getByRole("button").click();
  await page.keyboard.press("Space");
  expect(await pressesOf(page)).toEqual([[], ["jump"]]);
  await page.keyboard.press("KeyP");
  expect(await focused(page)).toBe("Resume");
  for (const _ of [1, 2]) await page.keyboard.press("Tab");
  expect(await focused(page)).toBe("End");
});

test("its text is sized by its own box, unless the page sets the size", async () => {
  const page = await openArticle();
  const sizes = () =>
    page
      .locator(".bv-game")
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).fontSize));
  await expect.poll(sizes).toEqual(["12px", "18px"]);
  await page.evaluate(() => {
    document.documentElement.style.setProperty("--bv-size", "25px");
    for (const id of ["a", "b"]) document.getElementById(id).style.height = "300px";
  });
  await expect.poll(sizes).toEqual(["25px", "25px"]);
});

test("a game whose parent fills the window needs no click", async () => {
  const page = await openSmallGame(open);
  await page.evaluate(() => {
    document.body.innerHTML = '<div style="position: fixed; inset: 0"></div>';
    return start({ parent: document.body.firstChild });
  });
  await page.keyboard.press("Space");
  expect(await pressesOf(page)).toEqual([["jump"]]);
});

test("a tap right after an item is flicked out of its slot is not lost", async () => {
  const page = await openSmallGame(open, { hasTouch: true, isMobile: true });
  await page.evaluate(async () => {
    const control = ({ kind }) => said.push(kind);
    await start({ sheets: ["sprites/holdout.json"], views: [() => ({ control })] });
    apps[0].controls.open({ id: "bag", title: "Bag", modal: true }, [
      { kind: "slots", id: "pack", text: "Pack", slots: [{ text: "Thing", icon: "player" }] },
      { kind: "button", id: "close", text: "Close" },
    ]);
  });
  const box = (name) => page.getByRole("button", { name }).boundingBox();
  const [thing, close] = [await box("Thing"), await box("Close")];
  const session = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  const touch = (type, ...touchPoints) => {
    timestamp += 0.016;
    return session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
  };
  for (const step of [0, 1, 2, 3, 4])
    await touch(step ? "touchMove" : "touchStart", { x: thing.x + 9 - step * 80, y: thing.y + 9 });
  await touch("touchEnd");
  await touch("touchStart", { x: close.x + 9, y: close.y + 9 });
  await touch("touchEnd");
  await expect.poll(() => page.evaluate(() => said), { timeout: 5000 }).toEqual(["drag", "press"]);
});

test("a click counts where it was made, however far the mouse has gone by the next tick", async () => {
  const page = await openSmallGame(open);
  await page.evaluate(() => {
    window.seen = [];
    const actions = { aim: { kind: "pointer" }, hit: { kind: "button", keys: ["MouseLeft"] } };
    const update = [(_, { input }) => seen.push([input.hit, input.aim?.x])];
    return start({
      game: bv.defineGame({ id: "aim", version: 1, actions, scenes: { main: { update } } }),
    });
  });
  await holdFrames(page);
  await page.mouse.move(100, 50);
  await page.mouse.down();
  await page.mouse.move(200, 50);
  await page.mouse.up();
  await page.mouse.move(300, 50);
  await frames(page, 3);
  expect(await page.evaluate("seen.slice(-3)")).toEqual([
    [true, 100],
    [false, 200],
    [false, 300],
  ]);
});

test("a row over the game that is too long goes on in the next line, with its words whole", async () => {
  const page = await openSmallGame(open, { viewport: { width: 300, height: 300 } });
  await page.evaluate(async () => {
    await start();
    const children = ["Gold", "Lives", "Wave", "Score", "Best", "Rewind"].map((id) => ({
      kind: "label",
      id,
      key: "Space",
      text: id,
    }));
    apps[0].controls.open({ id: "hud", title: "Status" }, [{ kind: "row", id: "all", children }]);
  });
  const [first, last] = await Promise.all(
    ["Gold", "Rewind"].map((text) => page.getByText(text).boundingBox()),
  );
  expect([last.y > first.y, last.height < 20, last.x + last.width < 300]).toEqual([
    true,
    true,
    true,
  ]);
});

test("a key counts that comes between two frames, just after a window was closed from outside a hook", async () => {
  const page = await openWithMenu();
  await page.evaluate(() => start({ views: [menu] }));
  await page.keyboard.press("KeyP");
  await page.getByRole("button", { name: "Resume" }).waitFor();
  await holdFrames(page);
  await page.evaluate(() => apps[0].controls.close("menu"));
  await page.keyboard.down("ArrowRight");
  await frames(page, 2);
  expect(await page.evaluate("apps[0].presses")).toEqual(["right"]);
});
