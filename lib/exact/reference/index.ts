export { referenceMcip, type ReferenceOptions } from "./mcip";
export { referenceMrmp } from "./mrmp";
