export interface Release {
  vscode: string;
  /** The release of code-server that contains this VS Code. */
  codeServer: string;
  /** The major version of Node that this code-server needs. */
  node: number;
}

/** The ends of the supported range. `oldest` is the version that `engines.vscode` claims. */
export const RELEASES = {
  newest: { vscode: '1.139.1', codeServer: '4.139.1', node: 24 },
  oldest: { vscode: '1.100.3', codeServer: '4.100.3', node: 20 },
} satisfies Record<string, Release>;

export function chosenRelease(): Release {
  const name = process.env.ERGOTERM_VSCODE ?? 'newest';
  if (name === 'newest' || name === 'oldest') return RELEASES[name];
  throw new Error(`ERGOTERM_VSCODE is "${name}". Set it to "newest" or "oldest".`);
}
