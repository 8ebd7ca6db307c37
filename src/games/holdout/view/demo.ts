import type { View } from "byvalue/browser";
import { Bot } from "../bot/bot.ts";
import type { HoldoutActions } from "../rules/actions.ts";

/** Has the bot play the fight behind the title. */
export const playDemo: View<HoldoutActions> = (app) => {
  const bot = new Bot(0);
  return {
    autoplay: () => (app.timeline.scenes[0] === "title" ? bot.play(app.timeline) : undefined),
  };
};
