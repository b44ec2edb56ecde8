import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { startProcess } from './process';
import { freePort, LOOPBACK } from './tcp-server';

/** OpenSSH's server with throwaway keys. `configFile` keeps the client away from the user's own files. */
export async function startSshd(directory: string, { passphrase = '', knownHost = true } = {}) {
  const file = (name: string) => join(directory, name);
  for (const [name, secret] of Object.entries({ host_key: '', user_key: passphrase })) {
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-a', '1', '-N', secret, '-f', file(name)]);
  }
  const port = await freePort();
  const serverConfig = `ListenAddress ${LOOPBACK}:${port}
    HostKey ${file('host_key')}
    AuthorizedKeysFile ${file('user_key.pub')}
    AuthenticationMethods publickey
    SetEnv HOME=${directory} HISTFILE=/dev/null
    PidFile none
    StrictModes no
    PermitUserRC no
    PrintMotd no
    PrintLastLog no\n`;
  const clientConfig = `IdentityFile ${file('user_key')}
    IdentitiesOnly yes
    IdentityAgent none
    UserKnownHostsFile ${file('known_hosts')}
    GlobalKnownHostsFile /dev/null
    StrictHostKeyChecking ${knownHost ? 'accept-new' : 'ask'}\n`;
  writeFileSync(file('sshd_config'), serverConfig);
  writeFileSync(file('ssh_config'), clientConfig);
  // As root, sshd needs the empty directory that its service would have made.
  if (userInfo().uid === 0) mkdirSync('/run/sshd', { recursive: true, mode: 0o755 });
  const sshd = startProcess('/usr/sbin/sshd', ['-D', '-e', '-f', file('sshd_config')]);
  await sshd.says('Server listening');
  return {
    login: { host: LOOPBACK, port, user: userInfo().username, configFile: file('ssh_config') },
    stop: () => sshd.stop(),
  };
}
