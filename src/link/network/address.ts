import { isIPv6 } from 'node:net';

export interface Address {
  host: string;
  port: number;
}

export interface Login {
  host: string;
  port?: number;
  user?: string;
}

/** No name that passes can be taken for an option, or means anything to a shell. */
const HOST_NAME = /^\w[\w.-]*$/;
const IPV6_ADDRESS = /^[\da-f:.]+(%\w[\w.-]*)?$/i;
const USER_NAME = /^\w[\w.@-]*$/;

/** What is wrong with an address and how to mend it, if anything is. */
export function addressProblem({ host, port, user }: Login): string | undefined {
  if (!HOST_NAME.test(host) && !(IPV6_ADDRESS.test(host) && isIPv6(host))) {
    return (
      `"${host}" is not a host name. Use an IP address, or letters, digits, dots and hyphens ` +
      'that start with a letter or digit.'
    );
  }
  if (port !== undefined && !(Number.isInteger(port) && port >= 1 && port <= 65535)) {
    return `The port of ${host} is not valid. Use a number from 1 to 65535.`;
  }
  if (user !== undefined && !USER_NAME.test(user)) {
    return (
      `"${user}" is not a user name. Use letters, digits and . _ - @, starting with a letter or digit, ` +
      'or set User in your ssh configuration.'
    );
  }
  return undefined;
}

export function formatAddress(scheme: string, { host, port, user }: Login): string {
  const login = user === undefined ? '' : `${user}@`;
  return `${scheme}://${login}${host.includes(':') ? `[${host}]` : host}${port === undefined ? '' : `:${port}`}`;
}
