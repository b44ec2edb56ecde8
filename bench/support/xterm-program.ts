import { createReadStream } from 'node:fs';
import { renderWithXterm } from './xterm';

/** What `ergoterm render FILE` does, done with xterm.js. */
void renderWithXterm(createReadStream(process.argv[2] ?? '')).then((rows) => console.log(rows.join('\n')));
