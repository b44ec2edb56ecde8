import type * as z from 'zod/mini';

/**
 * What one page and the extension say to each other.
 *
 *     const fromPanel = z.discriminatedUnion('type', [message('reset', {})]);
 *     export const panelProtocol: Protocol<ToPanel, z.infer<typeof fromPanel>> = {
 *       page: 'panel',
 *       toHost: fromPanel,
 *     };
 */
export interface Protocol<ToPage = unknown, ToHost = unknown> {
  /** The page's folder under webview/, which is also the name of its bundle. */
  page: string;
  /** A page shows untrusted bytes, so the extension checks everything that it sends. */
  toHost: z.ZodMiniType<ToHost>;
  /** Never set: it only carries the type. */
  toPage?: ToPage;
}

export type ToPageOf<P> = P extends Protocol<infer ToPage> ? ToPage : never;
export type ToHostOf<P> = P extends Protocol<unknown, infer ToHost> ? ToHost : never;

/** What a page sends first, each time that it loads. */
export const READY = 'ready';

export interface PageListener<ToHost> {
  /** The page has loaded, or loaded again after being hidden, and needs the whole state. */
  onReady(): void;
  onMessage(message: ToHost): void;
  /** The page sent something outside its protocol, which was dropped. */
  onInvalid(problem: string): void;
}

/** Checks one message from a page and hands it to the right method of the listener. */
export function deliver<ToHost>(
  { page, toHost }: Protocol<unknown, ToHost>,
  data: unknown,
  listener: PageListener<ToHost>,
): void {
  if (data === READY) {
    listener.onReady();
    return;
  }
  const result = toHost.safeParse(data);
  if (result.success) {
    listener.onMessage(result.data);
    return;
  }
  const fields = result.error.issues.map(({ path, code }) => `${path.join('.') || 'message'}: ${code}`);
  listener.onInvalid(`Ignored an invalid message from the ${page} page (${fields.join(', ')}).`);
}
