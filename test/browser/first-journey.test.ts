// The one browser test of `npm test`. It runs on the page's own clock, as a player's game does.
import { expect, test } from "vitest";
import { ticks, until, usePages, walkTo } from "./pages.ts";

const open = usePages();

test("the player walks to a weapon with real keys, takes it with E and fires it", async () => {
  const page = await open("?scene=range&seed=1&debug", { realTime: true });
  const start = await until(page, (now) => now.tick > 0);
  expect(start.player).toMatchObject({ active: null, primary: null, secondary: null });
  const rifle = start.ground.find(({ kind }) => kind === "rifle");

  await walkTo(page, rifle);
  await page.getByText("Take rifle").waitFor();
  await page.keyboard.press("KeyE");
  const armed = await until(page, (now) => now.player.primary);
  expect(armed.player).toMatchObject({
    active: "primary",
    primary: { id: rifle.id, kind: "rifle", loaded: 30 },
  });
  expect(armed.ground.map(({ id }) => id)).not.toContain(rifle.id);

  await page.mouse.move(900, 270);
  await page.mouse.down();
  await until(page, (now) => now.player.primary.loaded <= 27);
  await page.mouse.up();
  const { player } = await ticks(page, 5);
  expect((await ticks(page, 20)).player.primary.loaded).toBe(player.primary.loaded);
});
