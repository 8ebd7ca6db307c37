// A game for tests of the page itself, which does nothing but note its input.
import { frames } from "./pages.ts";

/** Gives the harness `start(options, sprite)`, `paint(width, height)` and `said`, the console's warnings. */
export async function openSmallGame(open, options) {
  const page = await open("harness/", options);
  await page.evaluate(() => {
    window.apps = [];
    window.said = [];
    console.warn = (text) => said.push(text);
    const actions = {
      jump: { kind: "button", keys: ["Space", "PadA", "MouseLeft"] },
      right: { kind: "button", keys: ["ArrowRight"] },
      next: { kind: "button", keys: ["WheelDown", "MouseBack"] },
      menu: { kind: "button", keys: ["KeyP"] },
    };
    window.start = async (more, sprite) => {
      const presses = [];
      const main = {
        enter(world) {
          if (sprite) world.spawn(bv.Transform(), bv.Sprite({ name: sprite }));
          world.spawn(bv.Transform(), bv.Camera({ width: 32, height: 32 }));
        },
        update: [
          (_, { pressed }) => presses.push(...Object.keys(actions).filter((name) => pressed[name])),
        ],
      };
      const game = bv.defineGame({
        id: `small-${apps.length}`,
        version: 1,
        actions,
        scenes: { main },
      });
      apps.push(Object.assign(await bv.startGame({ game, ...more }), { presses }));
    };
    /** A data address of an image that is red but for its last 16 columns, which are green. */
    window.paint = (width, height) => {
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      const context = canvas.getContext("2d");
      for (const [color, from] of [
        ["red", 0],
        ["lime", width - 16],
      ])
        Object.assign(context, { fillStyle: color }).fillRect(from, 0, width, height);
      return canvas.toDataURL();
    };
  });
  return page;
}

/** What each game has seen pressed since this was last asked. */
export async function pressesOf(page, count = 3) {
  await frames(page, count);
  return page.evaluate(() => apps.map(({ presses }) => presses.splice(0)));
}

/** Has the page come with the policy `default-src 'self'`. */
export const underStrictPolicy = (page, address = /\/$/) =>
  page.route(address, async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), "content-security-policy": "default-src 'self'" };
    await route.fulfill({ response, headers });
  });
