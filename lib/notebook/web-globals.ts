/** The types of the globals that Node and a Web Worker share. Loosely typed: the full lists are long to read. */
export const WEB_GLOBALS = `
declare var console: {
  /** Prints the values under the cell. */
  log(...values: any[]): void;
} & Record<
  "assert" | "clear" | "count" | "countReset" | "debug" | "dir" | "error" | "group" | "groupCollapsed" | "groupEnd"
  | "info" | "table" | "time" | "timeEnd" | "timeLog" | "trace" | "warn",
  (...values: any[]) => void
>;
declare var performance: { now(): number };
declare function setTimeout(action: (...values: any[]) => void, milliseconds?: number, ...values: any[]): any;
declare function setInterval(action: (...values: any[]) => void, milliseconds?: number, ...values: any[]): any;
declare function clearTimeout(timer: any): void;
declare function clearInterval(timer: any): void;
declare function queueMicrotask(action: () => void): void;
declare function structuredClone<Value>(value: Value): Value;
declare function atob(text: string): string;
declare function btoa(text: string): string;
declare class TextEncoder { encode(text?: string): Uint8Array }
declare class TextDecoder { constructor(encoding?: string); decode(bytes?: Uint8Array | ArrayBuffer): string }
`;
