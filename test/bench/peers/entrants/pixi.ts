import { Application, Particle, ParticleContainer, Texture } from "pixi.js";
import * as work from "../work.ts";

export async function sprites() {
  const app = new Application();
  await app.init({ ...work.SCREEN, preference: "webgl" });
  document.body.append(app.canvas);
  const texture = Texture.from(work.spriteImage());
  const speeds = work.times(work.SOME, work.speedOf);
  const particles = work
    .times(work.SOME, work.startOf)
    .map((at) => new Particle({ texture, ...at }));
  app.stage.addChild(new ParticleContainer()).addParticle(...particles);
  const { moved, checksum } = work.sumAfterMoves(() => particles);
  app.ticker.add(() => {
    for (let index = 0; index < particles.length; index++) {
      particles[index].x += speeds[index].x;
      particles[index].y += speeds[index].y;
    }
    moved();
  });
  return { checksum };
}
