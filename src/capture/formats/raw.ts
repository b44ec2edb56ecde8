import type { Format } from './format';

export const raw: Format = {
  title: 'raw bytes',
  recognise: () => undefined,
  createReader: () => ({ header: {}, push: (bytes) => [{ kind: 'received', bytes }], end: () => [] }),
};
