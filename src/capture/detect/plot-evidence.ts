/** From a code that starts vectors or points, up to the next that ends them. */
const STRETCH = /[\x1c\x1d][^\x1c-\x1f\r]*/g;
/** What may come among addresses: a fill character, a bell, or a sequence. */
const ASIDE = /\x1b\[[\d;?]*[a-z]|\x1b\x0c.*|\x1b[^]?|[\0-\x1f]/gs;
const ADDRESS = /[ -?]?(?:[`-\x7f]{1,2}[ -?]?)?[@-_]/g;
const WHOLE_ADDRESS = /^[ -?][`-\x7f]{1,2}[ -?][@-_]/;
/** A capture may start or end within an address, or have line noise. */
const LEAST_SHARE = 0.8;

/**
 * Whether a byte string has the form of a Tektronix drawing. Almost any text reads as addresses of some sort, and
 * GS is Home on an ACT-5A, so only this keeps a plotter from being tried, and found cheap, on other streams.
 */
export function looksLikePlot(received: string): boolean {
  if (!/[\x1c\x1d\x9c\x9d]/.test(received)) return false;
  const text = received
    .replace(/[\x80-\xff]/g, (withParity) => String.fromCharCode(withParity.charCodeAt(0) & 0x7f))
    .replaceAll('\x1b?', '\x7f');
  const stretches = (text.match(STRETCH) ?? []).map((each) => each.replace(ASIDE, '')).filter(Boolean);
  const sound = stretches.filter((each) => each.replace(ADDRESS, '').length <= each.length / 1000);
  const addresses = sound.join('').match(ADDRESS)?.length ?? 0;
  const hasWhole = sound.some((each) => WHOLE_ADDRESS.test(each));
  return hasWhole && addresses > 1 && sound.length >= LEAST_SHARE * stretches.length;
}
