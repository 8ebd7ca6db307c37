/**
 * Takes the place of requestAnimationFrame. The function that it gives runs one frame, a 60th of a
 * second after the last on the page's clock however slow the renderer is, and gives its script time.
 */
export function takeOverFrames() {
  const realFrame = window.requestAnimationFrame.bind(window);
  const waiting = new Map();
  let requests = 0;
  let nowMs = performance.now();
  window.requestAnimationFrame = (callback) => {
    waiting.set(++requests, callback);
    return requests;
  };
  window.cancelAnimationFrame = (request) => waiting.delete(request);
  return async () => {
    // Twice, so that the last frame has been drawn and script does not wait for it.
    await new Promise(realFrame);
    await new Promise(realFrame);
    const due = [...waiting.values()];
    waiting.clear();
    nowMs += 1000 / 60;
    const start = performance.now();
    for (const callback of due) callback(nowMs);
    return performance.now() - start;
  };
}
