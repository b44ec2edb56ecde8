import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { LOOPBACK, startTcpServer } from '../support/peers/tcp-server';
import { openVsCode, type Workbench } from '../support/vscode';

const REFUSAL = 'In Restricted Mode, Ergoterm starts no program and opens no connection.';
const STEPS = [{ type: 'touch ran^M' }];

let code: Workbench;
let server: Awaited<ReturnType<typeof startTcpServer>>;
beforeAll(async () => {
  server = await startTcpServer();
  const planted = {
    'ergoterm.connections': { Planted: { command: ['touch', 'ran'] } },
    'ergoterm.profiles.mime': 'Planted',
  };
  const task = {
    label: 'Deploy',
    type: 'ergoterm',
    connection: 'Board',
    steps: STEPS,
    runOptions: { runOn: 'folderOpen' },
  };
  code = await openVsCode({
    untrusted: true,
    files: {
      '.vscode/settings.json': JSON.stringify(planted),
      '.vscode/tasks.json': JSON.stringify({ version: '2.0.0', tasks: [task] }),
    },
    settings: {
      'task.allowAutomaticTasks': 'on',
      'ergoterm.connections': {
        Board: { link: `tcp://${LOOPBACK}:${server.address.port}` },
        Program: { command: ['touch', 'ran'] },
        Login: { link: 'none', steps: [{ receive: 'ran', protocol: 'xmodem' }] },
        Paper: { link: 'none', printer: 'file:ran' },
      },
    },
  });
});
afterEach(async () => {
  expect(server.sockets).toEqual([]);
  expect(existsSync(join(code.workspace, 'ran'))).toBe(false);
  await code.clearNotifications();
});
afterAll(async () => {
  await code?.close();
  await server?.stop();
});

async function refuseTrust(reason) {
  const dialog = code.page.getByRole('dialog').filter({ hasText: reason });
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await dialog.waitFor({ state: 'hidden' });
}

test.each(['ERGO 201', 'Board', 'Program', 'Paper', 'New Connection'])('%s is refused', async (choice) => {
  await code.runCommand('Ergoterm: New Terminal');
  await code.pick(choice);
  await code.waitForNotification(REFUSAL);
});

test('a profile is refused', async () => {
  await code.openProfile('MIME');
  await code.waitForNotification(REFUSAL);
});

test("the workspace's connections are not offered", async () => {
  await code.runCommand('Ergoterm: New Terminal');
  const labels = code.page.locator('.quick-input-list .label-name');
  await expect.poll(() => labels.allTextContents()).toContain('Board');
  expect(await labels.allTextContents()).not.toContain('Planted');
  await code.press('Escape');
});

test('with no host, it is VS Code that asks for trust', async () => {
  await code.runCommand('Ergoterm: New Terminal');
  await code.pick('No Host');
  await code.page.getByPlaceholder('Which terminal?').waitFor();
  await code.pick('MIME');
  await refuseTrust('Creating a terminal process');
});

test("a connection's steps do not run, even with no host", async () => {
  await code.runCommand('Ergoterm: New Terminal');
  await code.pick('Login');
  await refuseTrust('Creating a terminal process');
});

test('a task does not run, when the folder opens or when it is asked for', async () => {
  // VS Code ignores its task commands until its terminal service has connected, just after this mark.
  await code.page.waitForFunction(
    `performance.getEntriesByName('code/terminal/didGetPerformanceMarks').length > 0`,
  );
  await code.runCommand('Tasks: Run Task');
  await refuseTrust('running tasks');
});
