import type { Session } from './session';

const shellWord = (text: string): string =>
  /^[\w./+-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;

/** The command that brings a running shell's TERM up to date, which only the shell itself can do. */
export async function exportLine(session: Session): Promise<string> {
  const terminal = session.describe();
  const variables = (await session.link.variablesFor?.(terminal)) ?? { TERM: terminal.remoteTerm };
  const assignments = Object.entries(variables).map(([name, value]) => `${name}=${shellWord(value)}`);
  return `export ${assignments.join(' ')}`;
}
