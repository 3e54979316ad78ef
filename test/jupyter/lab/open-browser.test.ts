import { expect, test } from "vitest";
import { browserCommand } from "../../../lib/jupyter/lab/open-browser";

const url = "http://127.0.0.1:8888/lab/tree/a%20%26%20b.ipynb?token=1";

test.each([
  [{}, "linux", ["xdg-open"]],
  [{}, "darwin", ["open"]],
  [{}, "win32", ["rundll32.exe", "url.dll,FileProtocolHandler"]],
  [{ WSL_DISTRO_NAME: "Debian" }, "linux", ["rundll32.exe", "url.dll,FileProtocolHandler"]],
  [{ BROWSER: "my browser" }, "linux", ["my browser"]],
])("browserCommand(url, %j, %s) hands the address whole to %j", (env, platform, start) => {
  expect(browserCommand(url, env, platform)).toEqual([...start, url]);
});
