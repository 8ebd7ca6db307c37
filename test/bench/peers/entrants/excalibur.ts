import * as ex from "excalibur";
import * as work from "../work.ts";

export async function sprites() {
  const engine = new ex.Engine({
    ...work.SCREEN,
    suppressPlayButton: true,
    suppressConsoleBootMessage: true,
    physics: false,
    configurePerformanceCanvas2DFallback: { allow: false },
  });
  const sprite = ex.ImageSource.fromHtmlCanvasElement(work.spriteImage()).toSprite();
  await sprite.image.ready;
  const speeds = work.times(work.SOME, work.speedOf);
  const places = work.times(work.SOME, work.startOf).map(({ x, y }) => {
    const [transform, graphics] = [new ex.TransformComponent(), new ex.GraphicsComponent()];
    transform.pos = ex.vec(x, y);
    graphics.use(sprite);
    engine.add(new ex.Entity([transform, graphics]));
    return transform.pos;
  });
  const { moved, checksum } = work.sumAfterMoves(() => places);
  engine.on("preupdate", () => {
    for (let index = 0; index < places.length; index++) {
      places[index].x += speeds[index].x;
      places[index].y += speeds[index].y;
    }
    moved();
  });
  await engine.start();
  return { checksum };
}
