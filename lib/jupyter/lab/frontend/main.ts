// The entry of the page that `mcip lab` serves.
import { startLab } from "./start";

startLab();
