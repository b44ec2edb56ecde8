import { Ascii, clamp } from '../../../../basics';
import { type Arguments, type ArgumentShape, NO_ARGUMENTS } from '../../../decoder/arguments';
import type { ControlRule } from '../../../decoder/grammar';
import { type Operation, operation } from '../../../decoder/operation';
import { MAX_COORDINATE, type Point } from '../../../view/plot';
import type { Plot10, PlotState } from './state';
import { drawTo, moveBeam } from './tube';

/**
 * The modes that draw. An address is up to five bytes, whose top two bits tell them apart. Only the last
 * must be sent, but the extra byte and high x each need low y.
 *
 *     high y     extra      low y      high x     low x
 *     01yyyyy    11-yyxx    11yyyyy    01xxxxx    10xxxxx
 */
const [HIGH, LOW_X, LOW_Y] = [1, 2, 3];
const tagOf = (byte: number): number => byte >> 5;

/** After ESC, it stands for the low y DEL, which some hosts cannot send. */
const QUESTION_MARK = 0x3f;
/** An address without its low x is given up after this many bytes. */
const MAX_LENGTH = 16;
/** NUL, LF, XON, XOFF and SYN may come anywhere. CR and the codes of the modes end an address. */
const FILLERS = [0x00, 0x0a, 0x11, 0x13, 0x16];
const FS = 0x1c;

const controls: ControlRule = (code) => {
  if (code === Ascii.CR || (code >= FS && code !== Ascii.DEL)) return 'restart';
  return FILLERS.includes(code) ? 'skip' : 'data';
};

const endsInEscape = (args: Arguments): boolean => args.length > 1 && args.at(args.length - 2) === Ascii.ESC;

const REST_OF_ADDRESS: ArgumentShape = {
  syntax: 'address',
  controls,
  isComplete(args) {
    const last = args.at(args.length - 1);
    return (
      (endsInEscape(args) ? last !== QUESTION_MARK : tagOf(last) === LOW_X) || args.length === MAX_LENGTH
    );
  },
};

/** The address that has just been read. One instance is reused. */
const read = { x: 0, y: 0, isWhole: false, isInOrder: true };

/** `first` is the byte before the arguments, or 0 if that is no part of the address. */
function readAddress({ own }: Plot10, first: number, args: Arguments): typeof read {
  let { addressX: x, addressY: y } = own;
  let lowYs = 0;
  // 1 after high y, 2 after low y, 3 after high x.
  let stage = 0;
  read.isWhole = false;
  read.isInOrder = true;
  for (let index = -1; index < args.length; index++) {
    let byte = index < 0 ? first : args.at(index);
    if (byte === Ascii.ESC) byte = args.at(++index) === QUESTION_MARK ? Ascii.DEL : 0;
    const bits = byte & 0x1f;
    const tag = tagOf(byte);
    if (tag === LOW_X) {
      x = (x & ~0x7c) | (bits << 2);
      read.isWhole = true;
    } else if (tag === LOW_Y) {
      if (stage === 2) {
        const extra = y >> 2;
        x = (x & ~3) | (extra & 3);
        y = (y & ~3) | ((extra >> 2) & 3);
      }
      y = (y & ~0x7c) | (bits << 2);
      if (stage === 3 || ++lowYs > 2) read.isInOrder = false;
      stage = 2;
    } else if (tag === HIGH) {
      if (stage === 2) x = (x & 0x7f) | (bits << 7);
      else y = (y & 0x7f) | (bits << 7);
      if (stage === 1 || stage === 3) read.isInOrder = false;
      stage = stage === 2 ? 3 : 1;
    }
  }
  read.x = x;
  read.y = y;
  return read;
}

const describe = ({ x, y }: Point): string => `x ${x}, y ${y}`;

interface AddressUse {
  name: string;
  summary: string;
  verb: (t: Plot10) => string;
  go: (t: Plot10, x: number, y: number) => void;
}

export const VECTOR: AddressUse = {
  name: 'Vector',
  summary: 'Draws a line to an address. The first after Enter Vector Mode only moves there.',
  verb: ({ own }) => (own.isBeamOn ? 'draw to' : 'move to'),
  go(t, x, y) {
    if (t.own.isBeamOn) drawTo(t, x, y);
    else moveBeam(t, x, y);
    t.own.isBeamOn = true;
  },
};

export const POINT: AddressUse = {
  name: 'Point',
  summary: 'Draws a point at an address.',
  verb: () => 'at',
  go(t, x, y) {
    moveBeam(t, x, y);
    drawTo(t, x, y);
  },
};

/** The operation for the addresses that start with the byte `first`. Its code is that byte, or stands for it. */
export function addressed({ name, summary, verb, go }: AddressUse, first: number): Operation<PlotState> {
  return operation<PlotState>(
    name,
    summary,
    (t, args) => {
      const { own } = t;
      const { x, y, isWhole } = readAddress(t, first, args);
      if (!own.isBypassed) {
        own.addressX = x;
        own.addressY = y;
        if (isWhole) go(t, x, y);
      }
      if (!isWhole && endsInEscape(args)) obeyEscape(t, args.at(args.length - 1));
    },
    {
      role: 'addresses-point',
      takes: tagOf(first) === LOW_X ? undefined : REST_OF_ADDRESS,
      explain(args, t) {
        if (t.own.isBypassed) return 'bypassed';
        return readAddress(t, first, args).isWhole ? `${verb(t)} ${describe(read)}` : '';
      },
      check(args, t) {
        if (t.own.isBypassed) return undefined;
        const { isWhole, isInOrder } = readAddress(t, first, args);
        if (!isWhole) return 'the address is broken off';
        return isInOrder ? undefined : "the address's bytes are out of order";
      },
    },
  );
}

/** An address has been broken off by a sequence, which still counts. */
function obeyEscape(t: Plot10, code: number): void {
  t.decoder.table.root.next[Ascii.ESC]?.next[code]?.run?.(t, NO_ARGUMENTS);
}

export const setBeam = (isOn: boolean): Operation<PlotState> =>
  operation<PlotState>(
    isOn ? 'Beam On' : 'Beam Off',
    `The steps that follow ${isOn ? 'draw' : 'only move'}.`,
    (t) => (t.own.isBeamOn = isOn),
  );

export const step = (direction: string, across: number, up: number): Operation<PlotState> =>
  operation<PlotState>(
    'Step',
    `Moves one unit ${direction}, drawing if the beam is on.`,
    (t) => {
      const { own } = t;
      if (own.isBypassed) return;
      const x = clamp(own.beamX + across, 0, MAX_COORDINATE);
      const y = clamp(own.beamY + up, 0, MAX_COORDINATE);
      if (own.isBeamOn) drawTo(t, x, y);
      else moveBeam(t, x, y);
    },
    { explain: () => direction },
  );
