export { readInstance } from "./read-instance";
