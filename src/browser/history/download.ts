import type { FileContent, HistoryKind } from "../../engine/history/envelope.ts";
import { element } from "../page/dom.ts";

/** Offers a save or a recording as a file. */
export function download(gameId: string, kind: HistoryKind, content: FileContent): void {
  const stamp = new Date().toISOString().slice(0, 19).replace(/\D/g, "-");
  const href = URL.createObjectURL(new Blob([content.slice()], { type: "application/json" }));
  Object.assign(element("a", ""), { href, download: `${gameId}-${stamp}.${kind}.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
