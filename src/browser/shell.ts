import type { Sounds } from "./audio/sounds.ts";
import type { Page } from "./page/page.ts";
import type { Art } from "./picture/art.ts";
import type { Stage } from "./view/stage.ts";

/** What `startGame` has set up. Aborting `life` frees all of it but the page. */
export interface Shell {
  readonly page: Page;
  readonly stage: Stage;
  readonly art: Art;
  readonly sounds: Sounds;
  readonly life: AbortController;
}
