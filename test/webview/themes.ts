/** The variables that VS Code sets in a webview, as dark, light and high contrast values. */
const COLOURS = {
  foreground: ['#cccccc', '#3b3b3b', '#ffffff'],
  descriptionForeground: ['#9d9d9d', '#616161', '#ffffffb3'],
  focusBorder: ['#0078d4', '#005fb8', '#f38518'],
  contrastBorder: ['', '', '#6fc3df'],
  contrastActiveBorder: ['', '', '#f38518'],
  'editor-background': ['#1f1f1f', '#ffffff', '#000000'],
  'terminal-foreground': ['#cccccc', '#3b3b3b', '#ffffff'],
  'panel-border': ['#2b2b2b', '#e5e5e5', '#6fc3df'],
  'editorWidget-background': ['#202020', '#f8f8f8', '#0c141f'],
  'editorWarning-foreground': ['#cca700', '#bf8803', '#ffd370'],
  'textLink-foreground': ['#4daafc', '#005fb8', '#21a6ff'],
  'charts-green': ['#89d185', '#388a34', '#89d185'],
  'list-activeSelectionBackground': ['#04395e', '#e8e8e8', ''],
  'list-activeSelectionForeground': ['#ffffff', '#000000', ''],
  'list-inactiveSelectionBackground': ['#37373d', '#e4e6f1', ''],
  'scrollbarSlider-background': ['#79797966', '#64646466', '#6fc3df99'],
  'font-family': Array(3).fill('sans-serif'),
  'font-size': Array(3).fill('13px'),
  'editor-font-family': Array(3).fill('"DejaVu Sans Mono", monospace'),
};

export async function applyTheme(page, theme: 'dark' | 'light' | 'contrast') {
  const column = ['dark', 'light', 'contrast'].indexOf(theme);
  await page.evaluate(
    ([colours, column]) => {
      const { style } = document.documentElement;
      for (const name in colours) style.setProperty(`--vscode-${name}`, colours[name][column]);
      document.body.classList.toggle('vscode-high-contrast', column === 2);
      style.background = 'var(--vscode-editor-background)';
    },
    [COLOURS, column],
  );
}
