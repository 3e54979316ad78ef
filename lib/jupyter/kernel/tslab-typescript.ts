export { typescript as tslabTypeScript } from "../../notebook/typescript";
