import type { Link, LinkListener } from './link';

/** A cable that leads nowhere, for a terminal used alone in LOCAL. */
export class NoHostLink implements Link {
  readonly label = 'no host';
  readonly leadsToShell = false;
  readonly expectsXonXoff = false;

  readonly write: Link['write'] = () => true;
  readonly pause: Link['pause'] = ignore;
  readonly resume: Link['resume'] = ignore;
  readonly update: Link['update'] = ignore;
  readonly sendBreak: Link['sendBreak'] = ignore;
  readonly close: Link['close'] = ignore;

  open(listener: LinkListener): void {
    listener.stateChanged({ kind: 'open' });
  }
}

function ignore(): void {
  // There is no host to tell.
}
