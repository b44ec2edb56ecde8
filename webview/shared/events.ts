type DetailOf<Name extends keyof HTMLElementEventMap> =
  HTMLElementEventMap[Name] extends CustomEvent<infer Detail> ? Detail : never;

/** Fires a custom event that is declared in `HTMLElementEventMap`, so both ends agree on its detail. */
export function emit<Name extends keyof HTMLElementEventMap>(
  target: HTMLElement,
  name: Name,
  detail: DetailOf<Name>,
): void {
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}

export const valueOf = (event: Event): string => (event.currentTarget as HTMLInputElement).value;
export const isChecked = (event: Event): boolean => (event.currentTarget as HTMLInputElement).checked;
