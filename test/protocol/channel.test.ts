import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { deliver, READY } from '../../src/protocol/channel';

const protocol = { page: 'panel', toHost: z.object({ type: z.literal('seek'), offset: z.int() }) };

function heard(data) {
  const calls = [];
  deliver(protocol, data, {
    onReady: () => calls.push('loaded'),
    onMessage: (message) => calls.push(message),
    onInvalid: (problem) => calls.push(problem),
  });
  return calls;
}

test('a page that has loaded is reported as ready', () => {
  expect(heard(READY)).toEqual(['loaded']);
});

test('a valid message arrives without its undeclared fields', () => {
  expect(heard({ type: 'seek', offset: 3, command: 'x' })).toEqual([{ type: 'seek', offset: 3 }]);
});

test('an invalid message is dropped, and the report names the page and the field', () => {
  expect(heard({ type: 'seek', offset: '3' })).toEqual([expect.stringMatching(/panel page \(offset: /)]);
});

test.each([null, undefined, 7, 'seek', []])('%j is not a message', (data) => {
  expect(heard(data)).toEqual([expect.stringContaining('invalid message')]);
});
