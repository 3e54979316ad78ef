// memfs derives its streams and watchers from these as it loads. The kernel's disk offers neither.
export class EventEmitter {}
export class Readable {}
export class Writable {}
export const { URL } = globalThis;
