import fc from "fast-check";

// Every run tries the same inputs, so a failure can always be reproduced. MCIP_SEED=7 npm test tries others.
const seed = Number(process.env.MCIP_SEED ?? 2006);
if (!Number.isInteger(seed))
  throw new Error(`MCIP_SEED is "${process.env.MCIP_SEED}", but it must be a whole number.`);
fc.configureGlobal({ seed, numRuns: 100 });
