import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cachedDirectory } from '../state-cache';
import type { Prompter } from './prompter';

const MAX_REQUEST = 16 * 1024;
const SCRIPT_NAME = 'askpass.cjs';

/**
 * SSH_ASKPASS names a program without arguments, and a batch file would let cmd.exe act on a prompt that
 * the server wrote. So Node itself is the program, and this is preloaded. Node takes the prompt for the
 * name of a script, so the preload never returns: it runs itself again to ask, and exits.
 */
const SCRIPT = `const { env } = process;
if (require.main !== module) {
  const prompt = process.report.getReport().header.commandLine.at(-1);
  const options = { stdio: 'inherit', windowsHide: true, env: { ...env, NODE_OPTIONS: '', ERGOTERM_PROMPT: prompt } };
  process.exit(require('node:child_process').spawnSync(process.execPath, [__filename], options).status ?? 1);
}
process.exitCode = 1;
const socket = require('node:net').connect(env.ERGOTERM_ASKPASS_PIPE);
const kind = env.SSH_ASKPASS_PROMPT === 'none' ? 'tell' : 'ask';
socket.write([env.ERGOTERM_ASKPASS_TOKEN, kind, env.ERGOTERM_PROMPT, ''].join('\\0'));
socket.on('data', () => (process.exitCode = 0)).on('error', () => {}).pipe(process.stdout);
`;

/** Passes ssh's questions to `prompter` until `signal` aborts. Gives the variables that ssh needs. */
export async function serveAskpass(
  prompter: Prompter,
  stateDirectory: string,
  signal: AbortSignal,
): Promise<NodeJS.ProcessEnv> {
  const directory = await cachedDirectory(stateDirectory, 'askpass', { [SCRIPT_NAME]: SCRIPT });
  signal.throwIfAborted();
  const pipe = join(process.platform === 'win32' ? '\\\\.\\pipe' : tmpdir(), `ergoterm-${randomUUID()}`);
  // Other users can see the pipe, but not ssh's environment.
  const token = randomUUID();
  const server = createServer((socket) => {
    const hangUp = (): void => void socket.destroy();
    signal.addEventListener('abort', hangUp);
    socket.on('error', hangUp).on('close', () => signal.removeEventListener('abort', hangUp));
    serveRequest(socket, token, prompter);
  });
  await once(server.listen({ path: pipe, signal }), 'listening', { signal });
  return {
    SSH_ASKPASS: process.execPath,
    SSH_ASKPASS_REQUIRE: 'force',
    ELECTRON_RUN_AS_NODE: '1',
    NODE_OPTIONS: `--require ${JSON.stringify(join(directory, SCRIPT_NAME))}`,
    ERGOTERM_ASKPASS_PIPE: pipe,
    ERGOTERM_ASKPASS_TOKEN: token,
  };
}

function serveRequest(socket: Socket, token: string, prompter: Prompter): void {
  let request = '';
  socket.setEncoding('utf8').on('data', (text: string) => {
    request += text;
    const [givenToken, kind, prompt = '', end] = request.split('\0');
    if (end === undefined && request.length <= MAX_REQUEST) return;
    socket.removeAllListeners('data');
    if (end === undefined || givenToken !== token) {
      socket.destroy();
    } else if (kind === 'tell') {
      prompter.tell(`${prompt}\n`);
      socket.end();
    } else {
      void prompter
        .ask(prompt)
        .then((answer) => socket.end(answer === undefined ? '' : `${answer}\n`, 'latin1'));
    }
  });
}
