/** The frame, the toolbar, and the controls that every tab has. */
export const PANEL_STYLES = `
.dock, .panel { height: min(var(--height, min(460px, 62vh)), 100vh); }
.panel {
  inset: auto 0 0;
  display: flex;
  flex-direction: column;
  border-top: 1px solid var(--line);
  box-shadow: 0 -4px 20px #0002;
}
.resize {
  position: absolute;
  inset: -6px 0 auto;
  height: 12px;
  cursor: ns-resize;
  touch-action: none;
}
.resize::after {
  content: '';
  position: absolute;
  inset: 3px calc(50% - 22px) 4px;
  border-radius: 3px;
  background: var(--dim);
}
.resize:hover::after, .resize:focus-visible::after { background: var(--accent); }

button, select, input, textarea {
  font: inherit;
  color: inherit;
  background: var(--bg);
  border: 1px solid var(--line);
  border-radius: 6px;
  padding: 3px 8px;
  min-height: 26px;
  min-width: 0;
}
button { white-space: nowrap; flex: none; }
button:hover { background: var(--soft); }
button[aria-disabled=true] { opacity: .45; cursor: default; }
button, select, summary { cursor: pointer; }
::placeholder { color: var(--dim); }
.primary, .primary:hover {
  color: var(--bg);
  background: var(--accent);
  border-color: var(--accent);
  font-weight: 600;
}
.primary:focus-visible { outline-offset: 2px; }
.panel .active, .note { background: var(--mark); border-color: var(--mark-line); }
label { display: flex; gap: 6px; align-items: center; }
label > span, .dim, h3, th { color: var(--dim); }
label > span { white-space: nowrap; }
code, pre, textarea, .path, .method, .status, .time {
  font: 12px/1.6 ui-monospace, Menlo, Consolas, monospace;
}
h2 { margin: 0; font-size: 14px; overflow-wrap: anywhere; }
h3 { margin: 14px 0 4px; font-size: 11px; letter-spacing: .05em; text-transform: uppercase; }
ul { margin: 0; padding-left: 18px; overflow-wrap: anywhere; }
.good { color: var(--good); }
.bad { color: var(--bad); }
.empty { margin: 0; padding: 16px; color: var(--dim); }
.method {
  --hue: var(--dim);
  flex: none;
  min-width: 54px;
  padding: 0 4px;
  border-radius: 4px;
  font-size: 11px;
  font-weight: 700;
  text-align: center;
  color: var(--hue);
  background: color-mix(in srgb, var(--hue) 12%, var(--bg));
}
[data-method=GET] { --hue: light-dark(#0b5cad, #7fbcff); }
[data-method=POST] { --hue: light-dark(#0f6634, #63d391); }
[data-method=PUT] { --hue: light-dark(#874a00, #f2b661); }
[data-method=PATCH] { --hue: light-dark(#7235b8, #cfa8ff); }
[data-method=DELETE] { --hue: light-dark(#ab1a28, #ff8f98); }

.header, .settings, .fields, .actions { display: flex; gap: 8px; align-items: center; }
.header {
  gap: 8px;
  padding: 8px 12px;
  background: var(--soft);
  border-bottom: 1px solid var(--line);
}
.settings { flex: 1; min-width: 0; }
.fields { gap: 14px; margin: 0 auto 0 12px; }
.fields input { width: 72px; }
.fields select { max-width: 140px; }
.note { padding: 3px 10px; border-radius: 99px; font-weight: 600; white-space: nowrap; }
.unfold { display: none; }
[role=tablist] { display: flex; }
[role=tab] { border-color: transparent; background: none; font-weight: 600; color: var(--dim); }
[role=tab][aria-selected=true] { color: var(--accent); background: var(--picked); }
[role=tabpanel] { flex: 1; min-height: 0; display: flex; }
.column { flex: 1; min-width: 0; min-height: 0; display: flex; flex-direction: column; }
.scroll { flex: 1; overflow: auto; }
.bar {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 8px;
  align-items: center;
  padding: 6px 12px;
  border-bottom: 1px solid var(--line);
}
.bar:last-child { border-top: 1px solid var(--line); border-bottom: 0; }
.bar [type=search] { flex: 1 1 120px; max-width: 360px; }
.message { margin: 0; overflow-wrap: anywhere; background: var(--soft); }
.message:not(:empty) { padding: 5px 12px; border-top: 1px solid var(--line); }

@media (max-width: 1060px) {
  .header { flex-wrap: wrap; gap: 8px 4px; }
  .unfold { display: block; margin-left: auto; }
  .settings {
    display: none;
    order: 1;
    flex-basis: 100%;
    flex-direction: column;
    align-items: stretch;
  }
  .settings.unfolded { display: flex; }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(160px, 1fr));
    gap: 8px 12px;
    margin: 0;
  }
  .fields span { flex: 0 0 56px; }
  .fields input, .fields select { flex: 1; width: 0; max-width: none; }
  .actions { justify-content: end; }
  .note { margin-right: auto; }
}
@media (max-width: 720px) {
  .dock, .panel { height: min(var(--height, 80vh), 100vh); }
  .header, .bar { padding-inline: 8px; }
  [role=tab] { padding-inline: 6px; }
}
`
