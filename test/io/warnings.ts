import { beforeEach } from "vitest";
import { setWarningListener } from "../../lib/core/warnings";

/** The warnings of the current test, which are then kept off the console. */
export function collectWarnings() {
  const warnings = [];
  beforeEach(() => {
    warnings.length = 0;
    setWarningListener((message) => warnings.push(message));
  });
  return warnings;
}
