// The entry of explorables.js, which Lab, exported pages and the site all load.
import { mountExplorable } from "./mount";

Object.assign(window, { mcipExplorables: { mountExplorable } });
