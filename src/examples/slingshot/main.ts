import { distance, Transform } from "byvalue";
import { startGame, type View } from "byvalue/browser";
import { ColorMatrixFilter, FillGradient, Graphics, Text } from "pixi.js";
import "pixi.js/filters";
import {
  Block,
  GRAVITY,
  GROUND,
  game,
  INK,
  Loaded,
  launchSpeed,
  Round,
  SLACK,
  SLING,
  Target,
} from "./game.ts";

const CREAM = 0xfff3dc;
const ENDINGS = {
  on: "",
  won: "All grumps toppled!\nR to play again",
  lost: "Out of stones\nR to try again, or hold Q",
};

function drawFace(): Graphics {
  const face = new Graphics().circle(-6, -1, 2.5).circle(6, -1, 2.5).fill(INK);
  face.moveTo(-11, -9).lineTo(-3, -6).moveTo(11, -9).lineTo(3, -6);
  face.moveTo(-6, 9).quadraticCurveTo(0, 3, 6, 9).stroke({ color: INK, width: 2, cap: "round" });
  // The canvas does not smooth the edges of a Graphics, but a texture can.
  face.cacheAsTexture({ resolution: 3, antialias: true });
  return face;
}

const scenery: View<typeof game.actions> = (app) => {
  const colorStops = [0x3b3a78, 0xb5648f, 0xffc48a].map((color, n) => ({ color, offset: n / 2 }));
  const [sky, land] = [new Graphics(), new Graphics().circle(350, 420, 64).fill(0xffe9b8)];
  sky.rect(0, 0, 1, 1).fill(new FillGradient({ colorStops }));
  for (let n = -4; n < 8; n++) land.ellipse(n * 310, GROUND, 250, n % 2 ? 55 : 90).fill(0x96608c);
  land.moveTo(SLING.x - 18, SLING.y).bezierCurveTo(132, 430, 168, 430, SLING.x + 18, SLING.y);
  land.moveTo(SLING.x, 416).lineTo(SLING.x, GROUND).stroke({ color: INK, width: 9, cap: "round" });
  app.pixi.below.addChild(sky, land);
  const sepia = new ColorMatrixFilter({ resolution: "inherit" });
  sepia.sepia(false);
  return {
    frame() {
      // A window may show more than the camera asks for, and the sky must fill it.
      const { x, y } = app.toWorld({ x: 0, y: 0 });
      sky.position.set(x, y);
      sky.scale.set(app.toWorld({ x: innerWidth, y: 0 }).x - x, GROUND - y);
      for (const id of app.timeline.world.query(Target)) app.pixi.tie(id, drawFace);
      app.pixi.filters = app.timeline.rewinding ? [sepia] : [];
    },
  };
};

const aiming: View<typeof game.actions> = (app) => {
  const pen = app.pixi.above.addChild(new Graphics());
  return {
    frame() {
      pen.clear();
      app.timeline.world.query(Loaded, Transform).each((_, at, id) => {
        const { x, y } = app.effects.poseOf(id) ?? at;
        pen
          .moveTo(SLING.x - 18, SLING.y)
          .lineTo(x, y)
          .lineTo(SLING.x + 18, SLING.y);
        pen.stroke({ color: 0xd9485f, width: 3, join: "round" });
        const speed = launchSpeed(at);
        for (let t = 0.1; distance(SLING, at) >= SLACK && t < 0.7; t += 0.05)
          pen.circle(x + speed.x * t, y + (speed.y + (GRAVITY * t) / 2) * t, 4 - t * 3).fill(CREAM);
      });
    },
  };
};

const captions: View<typeof game.actions> = (app) => {
  const ring = app.pixi.screen.addChild(
    new Graphics().circle(0, 0, 32).stroke({ color: CREAM, width: 3 }),
  );
  const [score, help, ending, tag] = [24, 18, 40, 18].map((fontSize) => {
    const stroke = { color: INK, width: 5, join: "round" } as const;
    const style = {
      fontSize,
      fontFamily: "sans-serif",
      fontWeight: "bold",
      fill: CREAM,
      stroke,
      align: "center",
    } as const;
    return app.pixi.screen.addChild(new Text({ style, anchor: 0.5 }));
  });
  help.text = "Drag the stone back and let go  ·  Hold Q to rewind  ·  R to restart";
  return {
    frame() {
      const { world } = app.timeline;
      const { stones, state } = world.resource(Round);
      score.text = `Stones ${stones}  ·  Grumps ${world.query(Target).count()}`;
      ending.text = ENDINGS[state];
      score.position.set(innerWidth / 2, 36);
      ending.position.set(innerWidth / 2, innerHeight / 4);
      help.position.set(innerWidth / 2, innerHeight - 36);
      const id = app.hovered;
      const block = id && world.get(id, Block);
      ring.visible = tag.visible = Boolean(block);
      if (!block) return;
      ring.position = app.toScreen(world.need(id, Transform));
      tag.position.set(ring.x, ring.y - 48);
      tag.text = `${block.name} · health ${Math.ceil(block.health)}`;
    },
  };
};

await startGame({ game, antialias: true, background: INK, views: [scenery, aiming, captions] });
