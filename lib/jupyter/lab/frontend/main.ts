// The entry of the page that `mcip lab` serves.
import { resendRequestsOnReconnection } from "./resend-requests";
import { startLab } from "./start";

resendRequestsOnReconnection();
startLab();
