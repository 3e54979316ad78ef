import type { FailureCause } from "../exercise/types";

/** The student's code gave no result. The message is for the student. */
export class Halt extends Error {
  constructor(
    readonly reason: Exclude<FailureCause, "wrong">,
    message: string,
  ) {
    super(message);
  }
}
