import type { HoldoutApp } from "./shell.ts";

/** Where the clipboard is not allowed, the link is shown instead. */
export async function copy(app: HoldoutApp, link: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(link);
    app.notify(done);
  } catch {
    app.notify(link);
  }
}
