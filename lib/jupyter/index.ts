export { show } from "./show";
export { showSource } from "./show-source";
