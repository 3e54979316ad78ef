// Every limit but the last is counted, not timed, so a grade does not depend on how busy the machine is.

/** A step is one round of a loop or one call. QuickJS reports them in batches of this many. */
export const STEPS_PER_TICK = 10_000;
/** A built-in operation on a long list, such as copying it, costs a step for every so many items. */
export const ITEMS_PER_STEP = 10;
export const DEFAULT_STEPS_PER_CALL = 1_000_000;
/** All the calls of one check together may take this many times the limit for one call. */
export const CALLS_AT_THE_LIMIT = 5;
export const MEMORY_MEGABYTES = 64;
/** Room for about 10,000 nested calls. */
export const STACK_BYTES = 2_000_000;
export const OUTPUT_CHARACTERS = 2_000;
export const RESULT_CHARACTERS = 500_000;
export const RESULT_DEPTH = 50;
/** The backstop for one check, for loops whose steps are slow, as on enormous bigints or strings. */
export const CLOCK_SECONDS = 20;
