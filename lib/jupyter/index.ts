export { explore, type ExploreOptions } from "../explorables";
export { show } from "./show";
export { showSource } from "./show-source";
export { checkExercise, showHint, showProgress } from "./exercise-session";
