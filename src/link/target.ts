import { homedir } from 'node:os';
import { resolve } from 'node:path';
import type { Link } from './link';
import { addressProblem, formatAddress, type Address, type Login } from './network/address';
import { TcpLink } from './network/tcp-link';
import { TelnetLink } from './network/telnet-link';
import { NoHostLink } from './no-host';
import { SerialLink } from './serial/serial-link';
import { FLOW_CONTROLS, type SerialOptions } from './serial/serial-options';
import { ShellLink, type ShellOptions } from './shell/shell-link';
import { SshLink } from './ssh/ssh-link';

type SerialTarget = { kind: 'serial' } & SerialOptions;

/** Where a link leads. */
export type Target =
  | ({ kind: 'shell' } & Omit<ShellOptions, 'stateDirectory'>)
  | SerialTarget
  | ({ kind: 'telnet' } & Address)
  | ({ kind: 'tcp' } & Address)
  | ({ kind: 'ssh' } & Login)
  | { kind: 'none' };

/** Its message names the cause and the cure. */
export class TargetError extends Error {}

const TELNET_PORT = 23;
const MAX_BAUD = 4_000_000;
const FORMS = 'telnet://host:port, tcp://host:port, ssh://user@host or serial:PATH?baud=N';
const AUTHORITY = /^\/\/(?:(?<user>[^/]*)@)?(?:\[(?<ipv6>[^\]]*)\]|(?<name>[^:/]+))(?::(?<port>[^:/]*))?\/?$/;

/** Throws a TargetError for anything but the forms that the docs list. */
export function parseTarget(text: string): Target {
  const [, scheme = '', rest = ''] = /^([a-z]+):(.*)$/i.exec(text.trim()) ?? [];
  const kind = scheme.toLowerCase();
  if (kind === 'serial') return parseSerial(rest);
  if (kind !== 'telnet' && kind !== 'tcp' && kind !== 'ssh') {
    throw new TargetError(`"${text}" does not say what kind of connection it is. Write ${FORMS}.`);
  }
  const login = parseLogin(kind, rest);
  if (kind === 'ssh') return { kind, ...login };

  const { host, user, port = kind === 'telnet' ? TELNET_PORT : undefined } = login;
  if (user !== undefined) throw new TargetError(`A ${kind} address takes no user name. Remove "${user}@".`);
  if (port === undefined)
    throw new TargetError(`Raw TCP has no usual port. Write ${formatAddress(kind, login)}:PORT.`);
  return { kind, host, port };
}

function parseLogin(scheme: string, text: string): Login {
  const { user, ipv6, name, port } = AUTHORITY.exec(text)?.groups ?? {};
  const host = ipv6 ?? name;
  if (host === undefined) {
    throw new TargetError(
      `Cannot read the address "${scheme}:${text}". Write ${scheme}://host:port, with an IPv6 address in brackets.`,
    );
  }
  // The password is kept out of the message.
  if (user?.includes(':'))
    throw new TargetError('An address cannot hold a password. Type it when the host asks.');
  const login: Login = { host };
  if (user !== undefined) login.user = user;
  if (port !== undefined) login.port = wholeNumber(port);
  const problem = addressProblem(login);
  if (problem !== undefined) throw new TargetError(problem);
  return login;
}

function parseSerial(text: string): SerialTarget {
  const [, path = '', query = ''] = /^(?:\/\/)?([^?]*)\??(.*)$/.exec(text) ?? [];
  if (path === '')
    throw new TargetError('The serial port is missing. Write serial:/dev/ttyUSB0 or serial:COM3.');
  const target: SerialTarget = { kind: 'serial', path: path.replace(/%(25|3F)/gi, decodeURIComponent) };
  for (const [name, value] of new URLSearchParams(query)) {
    if (name === 'baud') {
      target.baud = wholeNumber(value);
      if (!(target.baud >= 1 && target.baud <= MAX_BAUD)) {
        throw new TargetError(
          `"${value}" is not a baud rate. Use a whole number up to ${MAX_BAUD}, such as 9600.`,
        );
      }
    } else if (name === 'flow') {
      target.flow = FLOW_CONTROLS.find((flow) => flow === value);
      if (!target.flow)
        throw new TargetError(`"${value}" is not a flow control. Use ${FLOW_CONTROLS.join(', ')}.`);
    } else {
      throw new TargetError(
        `A serial target has no "${name}". Use baud and flow; the word format is in the terminal's set-up.`,
      );
    }
  }
  return target;
}

function wholeNumber(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : NaN;
}

/** The text that parseTarget reads back. A shell and no host have no such form, and are described. */
export function formatTarget(target: Target): string {
  switch (target.kind) {
    case 'none':
      return 'no host';
    case 'shell':
      return [target.command ?? 'local shell', ...(target.args ?? [])].join(' ');
    case 'serial': {
      const query = new URLSearchParams();
      if (target.baud !== undefined) query.set('baud', String(target.baud));
      if (target.flow !== undefined) query.set('flow', target.flow);
      return `serial:${target.path.replace(/[%?]/g, encodeURIComponent)}${query.size > 0 ? '?' : ''}${query.toString()}`;
    }
    default:
      return formatAddress(target.kind, target);
  }
}

/** `cwd` is where a shell starts, and what its own relative `cwd` is measured from. */
export function createLink(
  target: Target,
  { stateDirectory, cwd }: { stateDirectory: string; cwd?: string },
): Link {
  switch (target.kind) {
    case 'none':
      return new NoHostLink();
    case 'shell':
      return new ShellLink({ ...target, cwd: resolve(cwd ?? homedir(), target.cwd ?? '.'), stateDirectory });
    case 'serial':
      return new SerialLink(target);
    case 'telnet':
      return new TelnetLink(target);
    case 'tcp':
      return new TcpLink(target);
    case 'ssh':
      return new SshLink({ host: target.host, port: target.port, user: target.user, stateDirectory });
  }
}
