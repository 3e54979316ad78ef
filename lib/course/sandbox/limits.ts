// Every limit but the last is counted, not timed, so a grade does not depend on how busy the machine is.

/** A step is one round of a loop or one call. QuickJS reports them in batches of this many. */
export const STEPS_PER_TICK = 10_000;
/** A built-in operation on a long list, such as copying it, costs a step for every so many items. */
export const ITEMS_PER_STEP = 10;
export const DEFAULT_STEPS_PER_CALL = 1_000_000;
/** All the calls of one check together may take this many times the limit for one call. */
export const CALLS_AT_THE_LIMIT = 5;
/** For one top-level statement. If one takes more and a check then fails, the answer is tried with the second. */
export const STEPS_PER_STATEMENT = [1_000_000, 20_000_000] as const;
/** How many top-level statements may be left out for breaking a limit. */
export const MOST_STOPPED_STATEMENTS = 25;
/** A call that the grader answers itself: of a check's oracle, or of Intl. */
export const STEPS_PER_ORACLE_CALL = 1000;
export const STEPS_PER_INTL_CALL = 100;
export const MEMORY_MEGABYTES = 64;
/** Room for about 10,000 nested calls. */
export const STACK_BYTES = 2_000_000;
export const OUTPUT_CHARACTERS = 2_000;
export const RESULT_CHARACTERS = 500_000;
export const RESULT_DEPTH = 50;
/** The backstop for one check, for loops whose steps are slow, as on enormous bigints or strings. */
export const CLOCK_SECONDS = 20;
