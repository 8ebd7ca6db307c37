const textSize = (width: string, height: string): string =>
  `clamp(12px, min(0.0225 * ${height}, 0.036 * ${width}), 36px)`;

/** The toolkit's look. A game changes it by setting the variables, or with rules of its own. */
export const THEME = `
:root {
  --bv-back: #0d1017; --bv-panel: #141925; --bv-raised: #222a3d; --bv-edge: #414d6b;
  --bv-text: #eef2f8; --bv-dim: #aab4c9; --bv-accent: #4de1ff; --bv-on-accent: #06121a;
  --bv-focus: #ffc94d; --bv-danger: #ff8499; --bv-shade: #070910c4;
  --bv-font: Bahnschrift, "DIN Alternate", "Roboto Condensed", system-ui, sans-serif;
  --bv-window-size: ${textSize("100vw", "100vh")}; --bv-size: var(--bv-window-size); --bv-radius: 0.3em;
}
.bv-game { position: relative; width: 100%; height: 100%; overflow: clip; isolation: isolate; background: var(--bv-back);
  color: var(--bv-text); font: 500 var(--bv-size) / 1.3 var(--bv-font); -webkit-tap-highlight-color: transparent; }
.bv-fitted { --bv-size: ${textSize("var(--bv-width)", "var(--bv-height)")}; }
body > .bv-game { position: fixed; inset: 0; }
.bv-game *, .bv-game ::before, .bv-game ::after { box-sizing: border-box; }
.bv-game [hidden] { display: none !important; }
.bv-game > canvas { position: absolute; inset: 0; width: 100%; height: 100%; touch-action: none; }
.bv-game :is(button, input) { font: inherit; color: inherit; }
.bv-game kbd { display: inline-block; min-width: 1.6em; padding: 0.1em 0.4em; border-radius: 0.25em; flex: none;
  background: var(--bv-text); color: var(--bv-on-accent); box-shadow: 0 0.15em 0 #7c879e;
  font: 800 0.85em / 1.3 var(--bv-font); text-align: center; white-space: nowrap; text-shadow: none; }

.bv-overlay, .bv-frame, .bv-touch { position: absolute; inset: 0; pointer-events: none; user-select: none; -webkit-user-select: none; }
.bv-frame > :not([role=dialog]) :is(button, input) { pointer-events: auto; }
.bv-modal { z-index: 1; display: grid; place-items: center; grid-template: 100% / 100%; padding: 0.8em; background: var(--bv-shade); pointer-events: auto; }
.bv-modal[inert] { visibility: hidden; }
[data-guarded] > .bv-window { pointer-events: none; }
.bv-window, .bv-column { display: flex; flex-direction: column; gap: 0.55em; }
.bv-row { display: flex; align-items: center; gap: 0.55em; }
.bv-frame:not(.bv-modal) > .bv-window:not(.bv-anchored) { position: absolute; inset: 0; padding: 1em; align-items: start; }
.bv-frame:not(.bv-modal) .bv-label { text-shadow: 0 0 0.12em #000, 0 0 0.12em #000, 0 0 0.2em #000, 0 0.08em 0.15em #000; }
.bv-frame:not(.bv-modal) .bv-row { flex-wrap: wrap; }
.bv-anchored { position: absolute; translate: -50% -100%; width: max-content; }
.bv-modal > .bv-window { min-width: min(20em, 100%); max-width: 100%; max-height: 100%; padding: 1.3em 1.6em 1.5em; overflow: auto; outline: none;
  border: 1px solid var(--bv-edge); border-top: 0.22em solid var(--bv-accent); border-radius: var(--bv-radius);
  background: var(--bv-panel); box-shadow: 0 1em 3em #000a; scrollbar-color: var(--bv-edge) transparent; }
.bv-window > * { flex: none; }
.bv-title { margin: 0 0 0.2em; font-size: 1.7em; font-weight: 800; letter-spacing: 0.1em; text-transform: uppercase; overflow-wrap: anywhere; }

.bv-label { display: flex; align-items: center; gap: 0.5em; }
.bv-text { overflow-wrap: anywhere; white-space: pre-line; }
.bv-text:empty { display: none; }
.bv-label[role=heading] { color: var(--bv-dim); font-size: 0.8em; font-weight: 700; letter-spacing: 0.14em; text-transform: uppercase; }
.bv-icon { display: grid; place-items: center; flex: none; pointer-events: none; }
.bv-icon canvas { width: 2em; height: 1.6em; object-fit: contain; }

.bv-button, .bv-binding, .bv-slot, .bv-options span { border: 1px solid var(--bv-edge); border-radius: var(--bv-radius); background: var(--bv-raised); cursor: pointer; }
.bv-game .bv-button { display: flex; align-items: center; justify-content: center; gap: 0.6em; min-height: 2.5em; padding: 0.4em 1.1em;
  font-weight: 700; letter-spacing: 0.07em; text-transform: uppercase; }
.bv-button .bv-text { overflow-wrap: normal; }
.bv-game .bv-primary { border-color: var(--bv-accent); background: var(--bv-accent); color: var(--bv-on-accent); }
.bv-game :is([aria-disabled=true], :disabled) { opacity: 0.4; cursor: default; }
@media (hover: hover) { .bv-game :is(.bv-button, .bv-binding, .bv-slot, .bv-options span):hover { filter: brightness(1.25); } }
.bv-game :is(button, input, [tabindex="0"]):focus { outline: none; }
.bv-game:not([data-device=touch]) :is(:is(button, input, [tabindex="0"]):focus, input:focus + span:not(.bv-figure)) {
  outline: 0.17em solid var(--bv-focus); outline-offset: 0.12em; }

.bv-toggle, .bv-slider, .bv-textField, .bv-choice { display: flex; align-items: center; gap: 0.8em; min-height: 2.3em; }
:is(.bv-toggle, .bv-slider, .bv-textField, .bv-choice) > .bv-text { flex: 1 0 auto; }
.bv-toggle input { appearance: none; position: relative; width: 3em; height: 1.6em; margin: 0; flex: none; border: 1px solid var(--bv-edge); border-radius: 1em; background: var(--bv-back); cursor: pointer; }
.bv-toggle input::before { content: ""; position: absolute; top: 0.17em; left: 0.2em; width: 1.15em; height: 1.15em; border-radius: 1em; background: var(--bv-dim); }
.bv-toggle input:checked { background: var(--bv-accent); }
.bv-toggle input:checked::before { left: 1.55em; background: var(--bv-on-accent); }
.bv-slider input { appearance: none; width: 12em; min-width: 4em; height: 2em; margin: 0; border-radius: var(--bv-radius); cursor: pointer;
  background: linear-gradient(90deg, var(--bv-accent) calc(var(--bv-share) * 100%), var(--bv-edge) 0) center / 100% 0.45em no-repeat; }
.bv-slider input::-webkit-slider-thumb { appearance: none; width: 0.7em; height: 1.4em; border-radius: 0.15em; background: var(--bv-text); }
.bv-slider input::-moz-range-thumb { width: 0.7em; height: 1.4em; border: 0; border-radius: 0.15em; background: var(--bv-text); }
.bv-figure { min-width: 2.2em; text-align: right; color: var(--bv-dim); font-variant-numeric: tabular-nums; }
.bv-textField input { width: 15em; min-width: 4em; padding: 0.4em 0.6em; border: 1px solid var(--bv-edge); border-radius: var(--bv-radius); background: var(--bv-back); user-select: text; -webkit-user-select: text; }
.bv-textField input::placeholder { color: var(--bv-dim); }
.bv-options { display: flex; flex-wrap: wrap; gap: 0.4em; }
.bv-options label { position: relative; }
.bv-options input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
.bv-options span { display: block; padding: 0.45em 0.9em; font-weight: 700; }
.bv-options :checked + span { border-color: var(--bv-accent); background: var(--bv-accent); color: var(--bv-on-accent); }
.bv-progress { display: flex; flex-direction: column; gap: 0.2em; }
.bv-game progress { appearance: none; width: 100%; height: 0.7em; overflow: hidden; border: 0; border-radius: 0.15em; background: #39435aaa; color: var(--bv-accent); }
.bv-game progress::-webkit-progress-bar { background: none; }
.bv-game progress::-webkit-progress-value { background: currentColor; }
.bv-game progress::-moz-progress-bar { background: currentColor; }
.bv-binding { width: 9em; min-height: 2.1em; padding: 0.15em 0.3em; flex: none; }
.bv-binding[aria-pressed=true] { border-color: var(--bv-focus); color: var(--bv-focus); }
.bv-binding:has(.bv-conflict:not([hidden])) { border-color: var(--bv-danger); }
.bv-conflict { display: block; color: var(--bv-danger); font-size: 0.75em; }
.bv-slots { display: grid; grid-template-columns: repeat(var(--bv-columns), 1fr); gap: 0.55em; }
.bv-slot { position: relative; display: grid; place-items: center; min-width: 4em; height: 4em; padding: 0; background: var(--bv-back); touch-action: none; }
.bv-slot canvas { width: 3em; height: 3em; }
.bv-slot[aria-pressed=true] { border-color: var(--bv-accent); box-shadow: inset 0 0 0 0.12em var(--bv-accent); }
.bv-dragging { z-index: 2; }
.bv-badge { position: absolute; right: 0.35em; bottom: 0.15em; font-size: 0.85em; font-weight: 800; }
.bv-log { display: flex; flex-direction: column; gap: 0.15em; max-height: 12em; overflow: hidden; justify-content: end; }
.bv-log[tabindex] { overflow-y: auto; justify-content: start; }
.bv-log p { margin: 0; flex: none; overflow-wrap: anywhere; }

.bv-grow { flex: 1; }
.bv-spread > * { flex: 1 1 auto; }
.bv-scroll { max-height: 18em; padding: 0.4em; margin-inline: -0.4em; overflow-y: auto; }
.bv-scroll > * { flex: none; }
.bv-window > .bv-scroll { flex: 0 1 auto; }
.bv-saves { width: 40em; }
.bv-saves .bv-textField > .bv-text { flex: none; }
.bv-saves .bv-textField input { flex: 1; }
.bv-modal:has(> .bv-replay) { align-items: end; background: none; }
.bv-modal > .bv-replay { width: 47em; gap: 0.2em; padding: 0.5em 1em 0.7em; }
.bv-replay .bv-title, .bv-replay .bv-figure, .bv-replay .bv-choice > .bv-text { display: none; }
.bv-replay .bv-slider > .bv-text { flex: none; font-variant-numeric: tabular-nums; }
.bv-replay .bv-slider input { flex: 1; }
.bv-replay .bv-row { flex-wrap: wrap; }
[data-rewinding] > .bv-overlay { backdrop-filter: saturate(0.25); box-shadow: inset 0 0 9em 1em color-mix(in srgb, var(--bv-accent) 45%, transparent);
  background: repeating-linear-gradient(transparent 0 0.25em, #ffffff10 0.25em 0.4em); }

.bv-frame > .bv-room.bv-window:not(.bv-anchored) { inset: auto 0.5em 0.5em auto; padding: 0.5em; align-items: end; gap: 0.2em; background: #0d1017d0; }
.bv-frame:has(> .bv-connection) { z-index: 2; }
[data-device=touch] .bv-frame > .bv-room.bv-window:not(.bv-anchored) { inset: 0.5em 0.5em auto auto; }
.bv-frame > .bv-connection.bv-window:not(.bv-anchored) { inset: 25% auto auto 50%; translate: -50%; align-items: center; border: 2px solid var(--bv-focus); background: var(--bv-panel); }

.bv-zone { position: absolute; inset-block: 0; width: 50%; pointer-events: auto; touch-action: none; }
.bv-RightStick { right: 0; }
.bv-stick { position: absolute; left: 96px; top: calc(100% - 92px); display: grid; place-items: center; width: 112px; height: 112px; translate: -50% -50%;
  border: 2px solid #ffffff40; border-radius: 50%; background: #ffffff10; }
.bv-RightStick .bv-stick { left: calc(100% - 96px); }
.bv-knob { width: 48px; height: 48px; border-radius: 50%; background: #ffffff48; }
.bv-held .bv-knob { background: var(--bv-accent); }
.bv-touch-buttons { position: absolute; inset: 12px; display: flex; justify-content: end; align-items: end; gap: 12px; }
.bv-game .bv-touch button { min-width: 52px; height: 52px; padding: 0 6px; border: 2px solid #ffffff60; border-radius: 26px; background: #141925e6;
  font-size: 11px; font-weight: 700; pointer-events: auto; touch-action: none; }
.bv-game .bv-touch button.bv-held { background: var(--bv-accent); color: var(--bv-on-accent); }

.bv-dropping::after { content: ""; position: absolute; inset: 0.6em; z-index: 900; pointer-events: none; border: 0.25em dashed var(--bv-accent); border-radius: 1em; }
.bv-notice { position: absolute; top: 1em; left: 50%; translate: -50% 0; z-index: 900; width: max-content; max-width: 80%; margin: 0; padding: 0.7em 1em;
  border: 2px solid var(--bv-focus); border-radius: var(--bv-radius); background: var(--bv-panel); overflow-wrap: anywhere; white-space: pre-line; pointer-events: none; }
.bv-cover { position: absolute; inset: 0; z-index: 1000; display: grid; place-content: center; align-content: safe center; justify-items: start; gap: 1em; padding: 1.5em; background: var(--bv-back); overflow: auto; }
.bv-cover > * { margin: 0; max-width: 44em; overflow-wrap: anywhere; }
.bv-cover h1 { font-size: 1.4em; color: var(--bv-danger); }
.bv-veil h1 { color: var(--bv-text); }
.bv-aside { color: var(--bv-dim); }
.bv-game .bv-cover progress { width: 16em; }
.bv-cover pre { white-space: pre-wrap; font-size: 0.8em; color: var(--bv-dim); }
.bv-unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
`;
