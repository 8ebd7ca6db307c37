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
    if (window.marksFrames) performance.mark("frame");
    const start = performance.now();
    for (const callback of due) callback(nowMs);
    const elapsed = performance.now() - start;
    if (window.marksFrames) performance.mark("frame");
    return elapsed;
  };
}

/** The processor time of the page's own thread in each frame that `run` plays. Unlike the clock, it stops while the thread waits for a core. */
export async function threadTimes(page, run) {
  const browser = page.context().browser();
  await page.evaluate("window.marksFrames = true");
  await browser.startTracing(page, { categories: ["blink.user_timing"] });
  await run();
  const marks = JSON.parse(await browser.stopTracing())
    .traceEvents.filter(({ name }) => name === "frame")
    .map(({ tts }) => tts / 1000)
    .sort((a, b) => a - b);
  return marks.flatMap((end, index) => (index % 2 === 1 ? [end - marks[index - 1]] : []));
}
