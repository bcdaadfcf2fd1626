export const PANEL_STYLES = `
.dock, .panel { height: min(460px, 62vh); }
.panel {
  inset: auto 0 0;
  display: flex;
  flex-direction: column;
  border-top: 1px solid var(--line);
  box-shadow: 0 -4px 20px #0002;
}
button, select, input {
  font: inherit;
  color: inherit;
  background: var(--bg);
  border: 1px solid var(--line);
  border-radius: 6px;
  padding: 3px 8px;
}
button, select, summary { cursor: pointer; }
select.active, input.active, .note { background: var(--mark); border-color: var(--mark-line); }
header {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 14px;
  align-items: center;
  padding: 8px 12px;
  background: var(--soft);
  border-bottom: 1px solid var(--line);
}
header label { display: flex; gap: 6px; align-items: center; }
header label > span, .dim, h3, th { color: var(--dim); }
header input { width: 72px; }
.end { margin-left: auto; display: flex; gap: 8px; align-items: center; }
.note { padding: 3px 10px; border-radius: 99px; font-weight: 600; }
[role=tab] { border-color: transparent; background: none; font-weight: 600; color: var(--dim); }
[role=tab][aria-selected=true] { color: var(--accent); background: var(--picked); }
[role=tabpanel] { flex: 1; min-height: 0; display: flex; }
code, pre, .path, .method, .status { font: 12px/1.6 ui-monospace, Menlo, Consolas, monospace; }
.method, .status { font-weight: 700; }
.path { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.good { color: var(--good); }
.bad { color: var(--bad); }
.empty { margin: 0; padding: 16px; color: var(--dim); }

.calls { flex: 0 0 38%; min-width: 0; overflow: auto; border-right: 1px solid var(--line); }
.call {
  display: grid;
  grid-template-columns: 52px minmax(60px, 1fr) auto 32px;
  gap: 8px;
  align-items: baseline;
  width: 100%;
  padding: 6px 12px;
  text-align: left;
  border: 0;
  border-bottom: 1px solid var(--line);
  border-radius: 0;
}
.call:hover { background: var(--soft); }
.call[aria-current=true] { background: var(--picked); }
.call .dim { max-width: 170px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.call .status { text-align: right; }

.detail { flex: 1; min-width: 0; overflow: auto; padding: 10px 16px 16px; }
.detail p { margin: 2px 0; overflow-wrap: anywhere; }
.title {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 12px;
  justify-content: space-between;
  align-items: center;
}
h2 { margin: 0; font-size: 14px; overflow-wrap: anywhere; }
h3 { margin: 14px 0 4px; font-size: 11px; letter-spacing: .05em; text-transform: uppercase; }
pre {
  margin: 4px 0 0;
  padding: 8px 10px;
  background: var(--soft);
  border-radius: 6px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
ul { margin: 0; padding-left: 18px; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td {
  padding: 3px 8px 3px 0;
  text-align: left;
  vertical-align: top;
  font-weight: 400;
  overflow-wrap: anywhere;
}
th:first-child { width: 46%; }
.condition td { border-top: 1px solid var(--line); font-weight: 600; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; }
.pair > * { min-width: 0; }

.operations { flex: 1; min-width: 0; display: flex; flex-direction: column; }
.search {
  display: flex;
  gap: 12px;
  align-items: center;
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
}
.search input { flex: 0 1 360px; min-width: 0; }
.rows { overflow: auto; }
.operation {
  display: grid;
  grid-template-columns: 60px minmax(100px, 2fr) minmax(0, 2fr) auto;
  gap: 10px;
  align-items: center;
  padding: 5px 12px;
  border-bottom: 1px solid var(--line);
}
.operation .dim { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.force { display: flex; gap: 6px; }
.force select:first-child { width: 190px; }
@media (max-width: 720px) {
  .dock, .panel { height: 80vh; }
  [role=tabpanel] { flex-direction: column; }
  .calls { flex-basis: 30%; border-right: 0; border-bottom: 1px solid var(--line); }
  .detail, .operations { min-height: 0; }
  .pair { grid-template-columns: 1fr; gap: 0; }
  .operation { grid-template-columns: 60px 1fr; }
  .operation .dim { display: none; }
  .force { grid-column: 1 / -1; }
}
`
