// Says why, if the game's own script never gets to run. It is no module, so that it runs where
// modules do not. The words are in index.html, and stay as they are if this file fails too.
(() => {
  const page = document.documentElement;
  const vite = document.querySelector('script[src$="/@vite/client"]');
  const isOld = !("adoptedStyleSheets" in document && "toSorted" in []);
  let note;
  let needsReload = false;

  /** Shows the paragraphs that have these causes, and the error's own words. */
  function show(causes, text) {
    for (const line of note.querySelectorAll("[data-cause]"))
      line.hidden = !causes.includes(line.dataset.cause);
    note.querySelector("[data-cause=error]").textContent = text;
    note.style.cssText = `position: fixed; top: 0; right: 0; bottom: 0; left: 0; z-index: 1000;
      padding: 20vh 10vw; overflow: auto; overflow-wrap: anywhere; background: #0d1017;
      color: #eef2f8; font: 18px / 1.4 system-ui, sans-serif`;
    note.querySelector("h1").style.cssText = "font-size: 1.4em; color: #ff8499";
    note.hidden = false;
    document.body.appendChild(note);
  }

  function showError(error) {
    // A build has no slips of syntax, so there the browser is behind.
    const isBehind = isOld || (!vite && error instanceof SyntaxError);
    show(isBehind ? ["age", "error"] : ["error"], error instanceof Error ? error.message : error);
  }

  /** `startGame` takes the note off the page, and speaks for itself from then on. */
  function onFailure(error) {
    if (!note?.parentNode || !note.hidden) return;
    needsReload = true;
    showError(error);
  }

  function onError({ target, error, message }) {
    if (target === window) onFailure(error || message);
    else if (target.type === "module") onFailure(`The script ${target.src} could not be loaded.`);
  }

  function followEdits({ createHotContext }) {
    const hot = createHotContext("/start-up.js");
    // A module that never ran cannot take an edit.
    hot.on("vite:beforeUpdate", () => needsReload && note.parentNode && location.reload());
    // Vite only logs why an edited module failed. Importing it again gives the same error.
    hot.on("vite:afterUpdate", ({ updates }) => {
      if (!note || document.querySelector(".bv-game")) return;
      for (const { type, acceptedPath, timestamp } of updates) {
        if (type !== "js-update" || !/\.[jt]s$/.test(acceptedPath)) continue;
        import(new URL(`..${acceptedPath}?t=${timestamp}`, vite.src).href).catch(showError);
      }
    });
  }

  // Nothing is drawn until the note is hidden, so that it never flashes by.
  page.style.visibility = "hidden";
  const onParsed = () => {
    page.style.visibility = "";
    note = document.getElementById("bv-no-start");
    if (!note) return;
    note.hidden = true;
    if (location.protocol === "file:") show(["file"], "");
    else if (isOld) show(["age"], "");
  };
  document.addEventListener("readystatechange", onParsed, { once: true });
  window.addEventListener("error", onError, true);
  window.addEventListener("unhandledrejection", ({ reason }) => onFailure(reason));
  if (vite) import(vite.src).then(followEdits);
})();
