export { show } from "./show";
export { showSource } from "./show-source";
export { checkExercise, showHint, showProgress } from "./exercise-session";
