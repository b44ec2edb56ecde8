/** The ways to reach a host, behind one interface, and file transfers. */
export { errorCode, errorText } from './errors';
export type { Link, LinkListener, LinkState, TerminalDescription } from './link';
export { NoHostLink } from './no-host';
export { createPrinter, parsePrinterTarget, type Printer } from './printer-target';
export { createLink, formatTarget, parseTarget, type Target } from './target';

export { TcpLink } from './network/tcp-link';

export { listSerialPorts } from './serial/list-ports';
export { PortSpeed } from './serial/port-speed';
export { FLOW_CONTROLS, type FlowControl } from './serial/serial-options';

export { cancelSequence } from './transfer/cancel';
export { TransferError } from './transfer/errors';
export { DiskInbox } from './transfer/inbox';
export type { ByteChannel } from './transfer/line';
export { type Protocol, PROTOCOL_IDS, PROTOCOLS } from './transfer/protocols';
export { runTransfer, type TransferOptions, type TransferRequest } from './transfer/run-transfer';
export type { Progress, TransferredFile } from './transfer/tally';
export { type Direction, ZmodemWatch } from './transfer/zmodem/watch';
