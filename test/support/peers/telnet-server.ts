import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';

/** One whole unit of RFC 854's stream: a negotiation, a doubled IAC, or a data byte. */
const UNIT = /\xff[\xfb-\xfe][^]|\xff\xff|[^\xff]/y;
const BINARY_ANSWERS = {
  '\xff\xfb\0': { side: 'receiving', on: true, agree: '\xff\xfd\0', refuse: '\xff\xfe\0' },
  '\xff\xfc\0': { side: 'receiving', on: false, agree: '\xff\xfe\0', refuse: '' },
  '\xff\xfd\0': { side: 'sending', on: true, agree: '\xff\xfb\0', refuse: '\xff\xfc\0' },
  '\xff\xfe\0': { side: 'sending', on: false, agree: '\xff\xfc\0', refuse: '' },
};

/** The data stream of a telnet server's client. It shares no code with the product's telnet. */
export function serveTelnet(socket: Socket, { allowBinary = true } = {}) {
  const binary = { sending: false, receiving: false };
  const stream = new Duplex({
    read() {},
    write(bytes, _, done) {
      const text = bytes.toString('latin1').replaceAll('\xff', '\xff\xff');
      socket.write(binary.sending ? text : text.replace(/\r(?!\n)/g, '\r\0'), 'latin1');
      done();
    },
  });
  let unread = '';
  let afterReturn = false;
  socket.on('data', (bytes) => {
    unread += bytes.toString('latin1');
    let data = '';
    for (
      let unit;
      (UNIT.lastIndex = 0), (unit = UNIT.exec(unread)?.[0]);
      unread = unread.slice(unit.length)
    ) {
      const answer = BINARY_ANSWERS[unit];
      if (answer) {
        binary[answer.side] = allowBinary && answer.on;
        socket.write(allowBinary ? answer.agree : answer.refuse, 'latin1');
      } else if (unit.length < 3) {
        // Like BSD's telnetd, this takes both CR NUL and CR LF for the Enter key.
        if (!(afterReturn && '\0\n'.includes(unit))) data += unit[0];
        afterReturn = unit === '\r' && !binary.receiving;
      }
    }
    stream.push(Buffer.from(data, 'latin1'));
  });
  socket.write('\xff\xfb\x01\xff\xfb\x03', 'latin1');
  return stream;
}
