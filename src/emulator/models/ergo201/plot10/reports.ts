import { operation } from '../../../decoder/operation';
import { enterMode } from './alpha';
import type { Plot10, PlotState } from './state';
import { moveBeam, moveCrosshair } from './tube';

/** The crosshair (GIN mode), and what the terminal tells the host. Reports have 10-bit addresses, and end with CR. */

const STATUS = { noHardCopyUnit: 0x30, graph: 0x08, alpha: 0x04, margin2: 0x02 };

const fiveBits = (value: number): string => String.fromCharCode(0x20 | (value & 0x1f));
const report = (x: number, y: number): string =>
  `${[x >> 7, x >> 2, y >> 7, y >> 2].map(fiveBits).join('')}\r`;

export const showCrosshair = operation<PlotState>(
  'Show Crosshair',
  "Shows the crosshair. The next key sends its character and the crosshair's address.",
  (t) => {
    const { own } = t;
    own.showsCrosshair = own.isBypassed = true;
    moveCrosshair(t, own.crosshairX, own.crosshairY);
  },
  { mnemonic: 'GIN' },
);

/** Goes to alpha mode at the crosshair, and returns the report of its address. */
export function takeCrosshair(t: Plot10): string {
  const { own } = t;
  enterMode(t, 'alpha');
  moveBeam(t, own.crosshairX, own.crosshairY);
  own.isBypassed = true;
  return report(own.crosshairX, own.crosshairY);
}

function statusReport({ own }: Plot10): string {
  const mode = own.plotMode === 'alpha' ? STATUS.alpha : STATUS.graph;
  const status = STATUS.noHardCopyUnit | mode | (own.isAtMargin2 ? STATUS.margin2 : 0);
  return String.fromCharCode(status) + report(own.beamX, own.beamY);
}

export const reportStatus = operation<PlotState>(
  'Report Status',
  "Sends a status byte and the beam's address, or only the crosshair's address if that is on.",
  (t) => {
    // The host chooses the address, and so bytes such as > and ; before a CR.
    t.send(t.own.showsCrosshair ? takeCrosshair(t) : statusReport(t), 'readback');
    t.own.isBypassed = true;
  },
);

export const bypass = operation<PlotState>(
  'Bypass',
  'Draws nothing until a code moves the cursor, rings the bell or selects a mode.',
  (t) => (t.own.isBypassed = true),
);
