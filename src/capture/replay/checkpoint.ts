import type { Snapshot } from '../../emulator';
import type { CapturePlayer } from '../player';

/**
 * A terminal as it is at a position. Its pages are kept as bytes: as objects, those of a large screen
 * would take hundreds of megabytes, and keep the garbage collector busy for long pauses.
 */
export class Checkpoint {
  private readonly pages: Uint8Array;
  private readonly rest: Omit<Snapshot, 'pages'>;
  private readonly time: number;

  constructor(player: CapturePlayer) {
    const { pages, ...rest } = player.terminal.snapshot();
    this.pages = new TextEncoder().encode(JSON.stringify(pages));
    this.rest = rest;
    this.time = player.time;
  }

  restoreOn(player: CapturePlayer): void {
    const pages = JSON.parse(new TextDecoder().decode(this.pages)) as Snapshot['pages'];
    player.time = this.time;
    player.terminal.restore({ ...this.rest, pages });
  }
}
