import adm20 from '../../../tables/adm20.ergo.json';
import adm31 from '../../../tables/adm31.ergo.json';
import adm42 from '../../../tables/adm42.ergo.json';
import adm5 from '../../../tables/adm5.ergo.json';
import ampex80 from '../../../tables/ampex80.ergo.json';
import freedom100 from '../../../tables/freedom100.ergo.json';
import hazeltine from '../../../tables/hazeltine-esc.ergo.json';
import ibm3101 from '../../../tables/ibm3101.ergo.json';
import kaypro from '../../../tables/kaypro.ergo.json';
import osborne1 from '../../../tables/osborne1.ergo.json';
import qvt102 from '../../../tables/qvt102.ergo.json';
import regent40 from '../../../tables/regent40.ergo.json';
import soroc120 from '../../../tables/soroc120.ergo.json';
import superbrain from '../../../tables/superbrain.ergo.json';
import tvi912 from '../../../tables/tvi912.ergo.json';
import tvi950 from '../../../tables/tvi950.ergo.json';
import viewpoint from '../../../tables/viewpoint.ergo.json';
import wyse50 from '../../../tables/wyse50.ergo.json';
import wyse60 from '../../../tables/wyse60.ergo.json';
import xerox820 from '../../../tables/xerox820.ergo.json';
import { lazy } from '../../basics';
import { fromEditable, parseCode } from '../../basics';
import { named, TABLE_KEYS } from '../catalogue';
import type { CustomTable } from '../table';
import { type NamedTerminal, withLazyTable } from './named-terminal';

/** A table file in the spelling that `writeTable` uses. */
interface WrittenTable extends Omit<CustomTable, 'codes' | 'keys' | 'switches'> {
  name: string;
  codes: Record<string, string>;
  keys?: Record<string, string>;
  switches?: CustomTable['switches'];
}

/** Each table by its id, and its other names. */
const FILES: Record<string, [file: WrittenTable, ...aliases: string[]]> = {
  kaypro: [kaypro, 'kaypro2', 'kaypro4', 'kaypro10'],
  osborne1: [osborne1, 'osborne'],
  viewpoint: [viewpoint, 'addsviewpoint'],
  soroc120: [soroc120, 'soroc', 'iq120'],
  adm31: [adm31],
  tvi912: [tvi912, 'tvi920'],
  tvi950: [tvi950],
  wyse50: [wyse50, 'wy50'],
  xerox820: [xerox820, 'x820'],
  'hazeltine-esc': [hazeltine, 'hz1510'],
  adm5: [adm5],
  adm20: [adm20],
  adm42: [adm42],
  ampex80: [ampex80, 'd80', 'dialogue80'],
  freedom100: [freedom100, 'f100', 'freedom'],
  qvt102: [qvt102, 'qume102'],
  wyse60: [wyse60, 'wy60'],
  ibm3101: [ibm3101, 'i3101'],
  superbrain: [superbrain],
  regent40: [regent40, 'regent60'],
};

const isEditKey = (name: string) => TABLE_KEYS.some(({ key, kind }) => key === name && kind === 'edit');

/** The tests hold this to what `readTable` gives, so the reader and its checks need not be loaded. */
function tableOf({ codes, keys = {}, switches = {}, ...details }: WrittenTable): CustomTable {
  const { name, description, notCovered, term, base, extended } = details;
  return {
    ...{ base, name, description, notCovered, term, extended, switches },
    codes: Object.fromEntries(Object.entries(codes).map(([code, does]) => [code, named(does)])),
    keys: Object.fromEntries(
      Object.entries(keys).map(([key, text]) => [
        key,
        { text: isEditKey(key) ? parseCode(text) : fromEditable(text) },
      ]),
    ),
  };
}

export const readyEntries = lazy((): readonly NamedTerminal[] =>
  Object.entries(FILES).map(([name, [file, ...aliases]]) =>
    withLazyTable(
      { name, aliases, title: file.name, kind: 'ready table', terminal: file.base, checked: 'ready' },
      () => tableOf(file),
    ),
  ),
);
