export const LAUNCHER_STYLES = `
:host {
  all: initial;
  color-scheme: light dark;
  --bg: light-dark(#fff, #17191f);
  --soft: light-dark(#f4f5f7, #20232b);
  --line: light-dark(#dcdfe5, #363b47);
  --text: light-dark(#1c2029, #e8eaef);
  --dim: light-dark(#5c6473, #a0a7b6);
  --accent: light-dark(#3b4fd8, #9dacff);
  --picked: light-dark(#e9ecff, #2a3155);
  --good: light-dark(#13723c, #63d391);
  --bad: light-dark(#bd2130, #ff8f98);
  --mark: light-dark(#ffe9b3, #54400d);
  --mark-line: light-dark(#b97d00, #e0ad3a);
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.launcher, .panel {
  position: fixed;
  z-index: 2147483000;
  font: 13px/1.45 system-ui, sans-serif;
  color: var(--text);
  background: var(--bg);
}
.launcher {
  right: 16px;
  bottom: 16px;
  padding: 8px 14px;
  font-weight: 600;
  border: 1px solid var(--line);
  border-radius: 99px;
  box-shadow: 0 2px 10px #0003;
  cursor: pointer;
}
.launcher.active { background: var(--mark); border-color: var(--mark-line); }
`
