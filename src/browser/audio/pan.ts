import type { Howl } from "howler";

/** A voice as howler keeps it. Its core routes each source that it makes through `_panner`, if there is one. */
interface Voice {
  readonly _node: GainNode & { readonly bufferSource?: AudioBufferSourceNode | null };
  _panner?: StereoPannerNode;
}

/** Places a voice from -1, left, to 1, right. howler's plugin for this is a quarter of its size, and restarts the voice. */
export function panVoice(howl: Howl, id: number, pan: number): void {
  const voice = (howl as Howl & { _soundById(id: number): Voice })._soundById(id);
  const { context, bufferSource } = voice._node;
  if (!voice._panner) {
    voice._panner = context.createStereoPanner();
    voice._panner.connect(voice._node);
    bufferSource?.disconnect();
    bufferSource?.connect(voice._panner);
  }
  voice._panner.pan.value = pan;
}
