// The worker behind an `Analyst`.
import { answer } from "../../../../explorables/questions";

onmessage = ({ data }) => postMessage(answer(data.question, data.timeLimit));
