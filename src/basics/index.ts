export * from './ansi-colours';
export * from './ascii';
export * from './clamp';
export * from './lazy';
export * from './notation';
export * from './phosphor';
export * from './time';
