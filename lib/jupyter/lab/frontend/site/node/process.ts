// The globals that Node has and a worker lacks. Imported first, because memfs looks for `process` as it loads.
let folder = "/";

Object.assign(globalThis, {
  Buffer,
  global: globalThis,
  setImmediate: (action: () => void) => setTimeout(action),
  process: {
    // By this, packages such as TypeScript know not to count on all of Node.
    browser: true,
    platform: "browser",
    env: {},
    argv: [],
    stdout: { write: console.log },
    stderr: { write: console.log },
    cwd: () => folder,
    chdir: (path: string) => void (folder = path),
    on(event: string, listener: (error: unknown) => void): void {
      if (event !== "uncaughtException") return;
      // Once these are heard here, the page is not told of them, and so does not end the thread.
      addEventListener("error", (thrown) => (thrown.preventDefault(), listener(thrown.error)));
      addEventListener("unhandledrejection", (thrown) => (thrown.preventDefault(), listener(thrown.reason)));
    },
    nextTick: (action: (...given: unknown[]) => void, ...given: unknown[]) =>
      queueMicrotask(() => action(...given)),
  },
});
