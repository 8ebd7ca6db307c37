// Takes the gallery's pictures, by playing the built site: `npm run build && npm run pictures`.
import { mkdirSync, writeFileSync } from "node:fs";
import { preview } from "vite";
import { launchBrowser } from "../scripts/chromium.ts";
import { PLAYS } from "./browser/example-plays.ts";
import { takeOverFrames } from "./browser/frames.ts";

const server = await preview({ logLevel: "warn", preview: { host: "127.0.0.1", port: 0 } });
const browser = await launchBrowser();

const PUZZLES = {
  lines: async () => {},
  cube: (page) => page.getByRole("button", { name: "Scramble" }).click(),
};

mkdirSync("assets/gallery", { recursive: true });
for (const [name, play] of Object.entries({ ...PLAYS, ...PUZZLES })) {
  const isExample = name in PLAYS;
  const page = await browser.newPage({
    viewport: { width: 880, height: 495 + (isExample ? 44 : 0) },
  });
  await page.addInitScript(takeOverFrames);
  if (isExample) await page.addInitScript("window.framesHeld = true");
  await page.goto(
    `${server.resolvedUrls.local[0]}?${isExample ? "example" : "game"}=${name}&debug`,
  );
  if (isExample) await page.waitForFunction("window.byvalue", null, { polling: 100 });
  await play(page);
  if (isExample) await page.evaluate("drawFrame()");
  else await page.waitForTimeout(8000);
  const png = await page.screenshot({
    clip: { x: 0, y: isExample ? 44 : 0, width: 880, height: 495 },
  });
  const address = await page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: 640, height: 360 });
    const context = Object.assign(canvas.getContext("2d"), { imageSmoothingQuality: "high" });
    context.drawImage(image, 0, 0, 640, 360);
    return canvas.toDataURL("image/webp", 0.85);
  }, png.toString("base64"));
  writeFileSync(`assets/gallery/${name}.webp`, Buffer.from(address.split(",")[1], "base64"));
  await page.close();
}
await browser.close();
await server.close();
