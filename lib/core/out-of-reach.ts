import { InputError } from "./errors";

/**
 * The work gave up for a reason other than the clock: the input is valid, but past a limit on size, steps or
 * memory. So it happens at the same place in every run, and a longer time limit cannot help.
 */
export class OutOfReach extends InputError {
  constructor(
    message = "The instance is out of this method's reach.",
    readonly reason: "out-of-reach" | "memory" = "out-of-reach",
  ) {
    super(message);
  }
}
