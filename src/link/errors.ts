/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** The first line of what went wrong, safe to show in a terminal. */
export function errorText(error: unknown): string {
  const [firstLine = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  return printable(firstLine);
}

/** Replaces control characters, so that text from outside stays text. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '?');
}
