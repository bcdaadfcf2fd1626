/** The tabs and the forms. */
export const VIEW_STYLES = `
.requests { flex: 1; min-width: 0; display: flex; }
.side { flex: 0 0 44%; border-right: 1px solid var(--line); }
.side [type=search] { max-width: none; }
.calls { flex: 1; overflow: auto; }
.call {
  display: flex;
  gap: 8px;
  align-items: baseline;
  width: 100%;
  padding: 6px 12px;
  text-align: left;
  border: 0;
  border-bottom: 1px solid var(--line);
  border-radius: 0;
}
.call[aria-current=true] { background: var(--picked); }
.call .path, .source, .summary, .items td {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.call .path { flex: 1; }
.source { flex: none; max-width: 24%; }
.real { color: var(--accent); font-weight: 600; }
.status { flex: 0 0 24px; font-weight: 700; text-align: right; }
.duration { flex: 0 0 48px; font-size: 12px; text-align: right; }

.detail { flex: 1; min-width: 0; overflow: auto; padding: 8px 16px 16px; }
.detail p { margin: 2px 0; overflow-wrap: anywhere; }
.title { display: flex; flex-wrap: wrap; gap: 4px 16px; align-items: center; margin-bottom: 6px; }
pre {
  margin: 4px 0 0;
  padding: 8px 10px;
  background: var(--soft);
  border-radius: 6px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
table { border-collapse: collapse; }
th, td { text-align: left; font-weight: 400; }
.conditions { width: 100%; table-layout: fixed; }
.conditions :is(th, td) { padding: 3px 8px 3px 0; vertical-align: top; overflow-wrap: anywhere; }
.conditions th:first-child { width: 46%; }
.condition td { border-top: 1px solid var(--line); font-weight: 600; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; }
.pair > * { min-width: 0; }

.operations {
  display: grid;
  grid-template-columns: auto fit-content(380px) max-content minmax(0, 1fr);
}
.operation {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  gap: 4px 12px;
  align-items: center;
  padding: 5px 12px;
  border-bottom: 1px solid var(--line);
}
.operation:hover { background: var(--soft); }
.operation .path, .form .path { overflow-wrap: anywhere; }
.force { display: flex; flex-wrap: wrap; gap: 6px; }
.force select:nth-child(2) { width: 200px; text-overflow: ellipsis; }
.force select:has([value=Real]:checked) { color: var(--accent); font-weight: 600; }
.force select:first-child { width: 74px; }
.timing { white-space: nowrap; }
.more { margin: 8px 12px; }

.picker, .parameters, .pager { display: flex; flex-wrap: wrap; gap: 6px 8px; align-items: center; }
.picker { max-width: 100%; }
.picker select { max-width: 360px; font-weight: 600; }
.parameters:empty { display: none; }
.pager { margin-left: auto; }
.pager button { width: 28px; }
.items table { min-width: 100%; }
.items :is(th, td) { max-width: 260px; padding: 3px 12px; border-bottom: 1px solid var(--line); }
.items th {
  position: sticky;
  top: 0;
  background: var(--soft);
  font-weight: 600;
  white-space: nowrap;
}
.items :is(th, td):first-child { width: 0; max-width: none; }
.items td button { min-height: 24px; padding-block: 0; }
.items td button + button { margin-left: 6px; }

.form h2.path { flex: 1; font-size: 13px; font-weight: 600; }
.inputs { flex: 1; min-height: 0; display: grid; gap: 8px 16px; padding: 8px 12px; overflow: auto; }
.response { grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); }
.response > div { display: flex; flex-direction: column; gap: 8px; min-height: 0; overflow: auto; }
.inputs label:has(textarea) { flex-direction: column; align-items: stretch; gap: 2px; }
.inputs textarea { flex: auto; resize: none; tab-size: 2; }
.verdict p { margin: 0; }

@media (max-width: 1060px) {
  .summary, .time { display: none; }
}
@media (max-width: 720px) {
  .requests { flex-direction: column; }
  .side { flex-basis: 36%; border-right: 0; border-bottom: 1px solid var(--line); }
  .call, .detail, .operation, .inputs { padding-inline: 8px; }
  .detail { min-height: 0; }
  .pair { grid-template-columns: 1fr; gap: 0; }
  .operations { grid-template-columns: auto minmax(0, 1fr); }
  .force { grid-column: 1 / -1; flex: 1 1 100%; }
  .force select:nth-child(2) { flex: 1; width: 100px; }
  .picker { flex: 1 1 40%; }
  .picker select { flex: 1; }
  .store { gap: 6px; }
  .store input { width: 56px; }
  .response {
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: max-content minmax(160px, 1fr);
  }
  .form .bar:last-child button { flex: 1 1 40%; }
}
`
