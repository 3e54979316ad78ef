// The entry of the page that `mcip lab` serves.
import { ignoreRepeatedMessages, resendRequestsOnReconnection } from "./reconnection";
import { startLab } from "./start";

resendRequestsOnReconnection();
ignoreRepeatedMessages();
startLab();
