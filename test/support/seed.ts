import fc from "fast-check";

// Every run tries the same inputs, so a failure can always be reproduced.
fc.configureGlobal({ seed: 2006, numRuns: 100 });
