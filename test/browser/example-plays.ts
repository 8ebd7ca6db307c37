// A few seconds of each example, played with real keys and the mouse.

const frames = (page, count) => page.evaluate(`stepUntil((stepped) => stepped >= ${count})`);

async function hold(page, keys, count) {
  for (const key of keys) await page.keyboard.down(key);
  await frames(page, count);
  for (const key of keys) await page.keyboard.up(key);
  await frames(page, 2);
}

const holds =
  (...steps) =>
  async (page) => {
    for (const [keys, count] of steps) await hold(page, keys.split(" ").filter(Boolean), count);
  };

export async function onScreen(page, point) {
  const box = await page.locator(".bv-game > canvas").boundingBox();
  const { x, y } = await page.evaluate((at) => byvalue.toScreen(at), point);
  return [box.x + x, box.y + y];
}

async function shoot(page) {
  await frames(page, 40);
  await page.mouse.move(...(await onScreen(page, { x: 150, y: 370 })));
  await page.mouse.down();
  await frames(page, 2);
  await page.mouse.move(...(await onScreen(page, { x: 70, y: 395 })));
  await frames(page, 20);
  await page.mouse.up();
  await frames(page, 52);
}

export const PLAYS = {
  pong: holds(["KeyW", 3], ["ArrowDown", 12], ["", 140]),
  platformer: holds(["ArrowRight", 105], ["ArrowRight Space", 14]),
  slingshot: shoot,
  car: holds(["ArrowRight", 262]),
  village: holds(["", 60], ["KeyE", 4], ["KeyE", 4], ["KeyD", 50], ["KeyS", 20]),
  dungeon: holds(["KeyS", 16], ["KeyD", 100], ["Space", 4]),
  sokoban: holds(["ArrowRight", 14], ["ArrowRight", 14], ["ArrowUp", 20]),
  swarm: holds(["ArrowRight", 120], ["ArrowDown ArrowLeft", 40]),
};

export const rewind = (page, count) => hold(page, ["KeyQ"], count);
