import { distance, Joint, Transform, type Vec } from "byvalue";
import { startGame, type View } from "byvalue/browser";
import { ColorMatrixFilter, FillGradient, Graphics } from "pixi.js";
import "pixi.js/filters";
import {
  Block,
  GRAVITY,
  GROUND,
  game,
  INK,
  Loaded,
  launchSpeed,
  SLACK,
  SLING,
  Target,
} from "./game.ts";

const CREAM = 0xfff3dc;

function drawFace(): Graphics {
  const face = new Graphics().circle(-6, -1, 2.5).circle(6, -1, 2.5).fill(INK);
  face.moveTo(-11, -9).lineTo(-3, -6).moveTo(11, -9).lineTo(3, -6);
  return face.moveTo(-6, 9).quadraticCurveTo(0, 3, 6, 9).stroke({ color: INK, width: 2 });
}

const scenery: View<typeof game.actions> = (app) => {
  const colorStops = [0x3b3a78, 0xb5648f, 0xffc48a].map((color, n) => ({ color, offset: n / 2 }));
  const land = new Graphics().rect(-2000, 0, 5000, GROUND).fill(new FillGradient({ colorStops }));
  land.circle(350, 420, 64).fill(0xffe9b8);
  for (let n = -4; n < 8; n++) land.ellipse(n * 310, GROUND, 250, n % 2 ? 55 : 90).fill(0x96608c);
  land.moveTo(SLING.x - 18, SLING.y).bezierCurveTo(132, 430, 168, 430, SLING.x + 18, SLING.y);
  land.moveTo(SLING.x, 416).lineTo(SLING.x, GROUND).stroke({ color: INK, width: 9, cap: "round" });
  app.pixi.below.addChild(land);
  const sepia = new ColorMatrixFilter({ resolution: "inherit" });
  sepia.sepia(false);
  return {
    frame() {
      for (const id of app.timeline.world.query(Target)) app.pixi.tie(id, drawFace);
      app.pixi.filters = app.timeline.rewinding ? [sepia] : [];
    },
  };
};

const strings: View<typeof game.actions> = (app) => {
  const [ropes, pen] = [app.pixi.below, app.pixi.above].map((at) => at.addChild(new Graphics()));
  const line = (from: Vec, to: Vec, color: number): Graphics =>
    ropes.moveTo(from.x, from.y).lineTo(to.x, to.y).stroke({ color, width: 3 });
  return {
    frame() {
      const { world } = app.timeline;
      ropes.clear();
      pen.clear();
      world.query(Joint).each(({ kind, a, b, anchorA }) => {
        if (kind === "weld" || kind === "pull") return;
        const { x, y } = world.need(a, Transform);
        const end = app.effects.poseOf(b) ?? world.need(b, Transform);
        line({ x: x + anchorA.x, y: y + anchorA.y }, end, kind === "rod" ? INK : CREAM);
      });
      world.query(Loaded, Transform).each((_, at, id) => {
        const { x, y } = app.effects.poseOf(id) ?? at;
        for (const side of [-18, 18]) line({ ...SLING, x: SLING.x + side }, { x, y }, 0xd9485f);
        const speed = launchSpeed(at);
        for (let t = 0.1; distance(SLING, at) >= SLACK && t < 0.7; t += 0.05)
          pen.circle(x + speed.x * t, y + (speed.y + (GRAVITY * t) / 2) * t, 4 - t * 3).fill(CREAM);
      });
    },
  };
};

const captions: View<typeof game.actions> = (app) => {
  const ring = new Graphics().circle(0, 0, 32).stroke({ color: CREAM, width: 3 });
  app.pixi.screen.addChild(ring);
  return {
    frame() {
      const { world } = app.timeline;
      const id = app.hovered;
      const block = id && world.get(id, Block);
      ring.visible = Boolean(block);
      if (block) ring.position = app.toScreen(world.need(id, Transform));
      const text = block ? `${block.name}: ${Math.ceil(block.health)}` : "";
      app.controls.open({ id: "tip", title: "Health", at: { x: ring.x, y: ring.y - 36 } }, [
        { kind: "label", id: "tip", text },
      ]);
    },
  };
};

export default startGame({
  game,
  touch: { pointer: true, buttons: [{ action: "restart", text: "Restart" }] },
  antialias: true,
  background: 0x3b3a78,
  views: [scenery, strings, captions],
});
