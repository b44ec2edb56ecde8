import axe from 'axe-core';
import type { Frame } from 'playwright-core';

/**
 * What axe-core finds wrong with a page as it is now, a line for each element. Every rule that it runs by default counts.
 * A webview is transparent, so `place` says which of the theme's backgrounds is behind its text.
 */
export async function accessibilityFaults(frame: Frame, place: 'editor' | 'sideBar' = 'editor') {
  if (!(await frame.evaluate(`'axe' in window`))) await frame.evaluate(axe.source);
  const violations = await frame.evaluate<axe.Result[]>(`(async () => {
    const { style } = document.documentElement;
    style.background = 'var(--vscode-${place}-background, var(--vscode-editor-background))';
    // Preloading fetches the stylesheets again, which the page's content security policy forbids.
    const { violations } = await axe.run({ preload: false, resultTypes: ['violations'] });
    style.background = '';
    return violations;
  })()`);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.flat().join(' ')}: ${failureSummary ?? ''}`),
  );
}
