// A gamepad and fingers for the tests to play with.
import { frames, ticks } from "./pages.ts";

const BUTTONS = "A B X Y LB RB LT RT Back Start LS RS Up Down Left Right".split(" ");

/** `window.pad` is the first of them. */
export function plugInPad(page, count = 1) {
  return page.addInitScript((length) => {
    window.pads = Array.from({ length }, () => ({
      connected: true,
      mapping: "standard",
      axes: [0.05, -0.05, 0, 0],
      buttons: Array.from({ length: 16 }, () => ({ pressed: false })),
    }));
    [window.pad] = window.pads;
    navigator.getGamepads = () => [null, ...window.pads];
  }, count);
}

export function padOf(page, which = 0) {
  const hold = async (name, pressed) => {
    await page.evaluate(
      ([at, index, down]) => Object.assign(window.pads[at].buttons[index], { pressed: down }),
      [which, BUTTONS.indexOf(name), pressed],
    );
    await frames(page);
  };
  return {
    hold,
    async press(...names) {
      for (const name of names) for (const pressed of [true, false]) await hold(name, pressed);
    },
    tilt: (...axes) =>
      page.evaluate(([at, each]) => Object.assign(window.pads[at], { axes: each }), [which, axes]),
  };
}

export async function fingersOf(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...points) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
  return {
    down: (...points) => send("touchStart", ...points),
    move: (...points) => send("touchMove", ...points),
    up: () => send("touchEnd"),
  };
}

/** Steers with `push(x, y)`, a stick's tilt, until the player is near the goal. */
export async function steerTo(page, goal, push) {
  for (let step = 0; step < 600; step++) {
    const { player } = await ticks(page, 1);
    const length = Math.hypot(goal.x - player.x, goal.y - player.y);
    if (length < 30) return push(0, 0);
    await push((0.8 * (goal.x - player.x)) / length, (0.8 * (goal.y - player.y)) / length);
  }
  throw new Error(`Never came to ${JSON.stringify(goal)}`);
}
