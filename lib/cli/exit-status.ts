/** What a command exits with when it is not simply done. */
export const EXIT_STATUS = {
  /** A claim fails, or a counterexample was found. */
  refuted: 1,
  badInput: 2,
  /** A fault in mcip-kit itself: EX_SOFTWARE of sysexits.h. */
  crash: 70,
  /** As a shell reports Ctrl-C: 128 + SIGINT. */
  interrupted: 130,
} as const;
