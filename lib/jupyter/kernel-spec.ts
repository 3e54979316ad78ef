import { join } from "node:path";
import { PACKAGE_ROOT } from "../package-root";

export const KERNEL_NAME = "mcip";

/** What Node is given to run the kernel. The connection file follows, and then, if known, the parent's process id. */
export const KERNEL_ARGUMENTS = [
  // Without this, Node aborts when an interrupt cuts a timer's callback short.
  "--no-force-async-hooks-checks",
  join(PACKAGE_ROOT, "dist", "jupyter", "kernel", "launcher.js"),
];

/** The contents of kernel.json. */
export const KERNEL_SPEC = {
  argv: [process.execPath, ...KERNEL_ARGUMENTS, "{connection_file}"],
  display_name: "TypeScript (mcip-kit)",
  language: "typescript",
  // Windows has no SIGINT to send, and a message also stops loops that the signal cannot.
  interrupt_mode: "message",
};

export const LANGUAGE_INFO = {
  name: "typescript",
  version: "5.0",
  mimetype: "text/typescript",
  file_extension: ".ts",
  pygments_lexer: "typescript",
  // JupyterLab reads `mode`; the classic Notebook reads the other two.
  codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
};

/** The metadata of a notebook that runs on this kernel. */
export const NOTEBOOK_METADATA = {
  kernelspec: { name: KERNEL_NAME, display_name: KERNEL_SPEC.display_name, language: KERNEL_SPEC.language },
  language_info: LANGUAGE_INFO,
};
