import type { Recorded } from "../history/recorder.ts";
import type { Actions } from "../input/actions.ts";
import type { Game } from "../scene/game.ts";
import { type Checkpoint, canonicalTimeline, type TimelineState } from "../scene/timeline.ts";
import { hashOf } from "../values/digest.ts";

/** The last tick that can no longer be rolled back, as a recorder reads it. */
export class Past<A extends Actions> implements Recorded<A> {
  readonly game: Game<A>;
  readonly failed = false;
  at: Checkpoint;

  constructor(game: Game<A>, at: Checkpoint) {
    this.game = game;
    this.at = at;
  }

  get ticks(): number {
    return this.at.state.ticks;
  }

  get rewinding(): boolean {
    return this.at.rewinding;
  }

  get ring(): Checkpoint["ring"] {
    return this.at.ring;
  }

  get world(): TimelineState["world"] {
    return this.at.state.world;
  }

  save(): TimelineState {
    return this.at.state;
  }

  hash(): string {
    return hashOf(canonicalTimeline(this.at.state));
  }
}
