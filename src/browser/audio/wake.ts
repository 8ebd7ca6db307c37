let context: AudioContext | undefined;

/** Names the context that the two functions below are about. Only a game with sounds has one. */
export function useContext(made: AudioContext): void {
  context = made;
}

/** Until the first gesture howler would queue every play, and then sound them all at once. */
export function isUnlocked(): boolean {
  return context?.state === "running";
}

/** Silent while the tab is hidden. A browser lets sound begin only after the player has pressed something. */
export function wakeAudio(): void {
  context?.[document.hidden ? "suspend" : "resume"]().catch(() => undefined);
}
