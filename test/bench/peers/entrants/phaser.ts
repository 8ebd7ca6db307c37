import * as Phaser from "phaser";
import * as work from "../work.ts";

export function sprites() {
  const speeds = work.times(work.SOME, work.speedOf);
  let images;
  const { moved, checksum } = work.sumAfterMoves(() => images);
  return new Promise((resolve) => {
    const scene = {
      create() {
        this.textures.addCanvas("dot", work.spriteImage());
        images = work.times(work.SOME, work.startOf).map(({ x, y }) => this.add.image(x, y, "dot"));
      },
      update() {
        for (let index = 0; index < images.length; index++) {
          images[index].x += speeds[index].x;
          images[index].y += speeds[index].y;
        }
        moved();
      },
    };
    const callbacks = { postBoot: () => resolve({ checksum }) };
    new Phaser.Game({ type: Phaser.WEBGL, ...work.SCREEN, banner: false, scene, callbacks });
  });
}
