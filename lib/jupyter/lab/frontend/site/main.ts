// The entry of a site's Lab, which has no server behind it.
import { PageConfig, PathExt } from "@jupyterlab/coreutils";
import { startLab } from "../start";
import { router, windowResolver } from "./addresses";
import { SITE, updateCourseFiles } from "./course-files";
import { WorkDrive } from "./drive";
import { KernelThread } from "./kernel-thread";
import { keepForOffline } from "./offline";
import { SERVER_SETTINGS, servicesInPage } from "./services";
import { workPlugin } from "./work-plugin";

/** These need a server, or an address other than the page's. The first two have replacements. */
const LEFT_OUT = [
  "@jupyterlab/application-extension:router",
  "@jupyterlab/apputils-extension:resolver",
  "@jupyterlab/apputils-extension:print",
  "@jupyterlab/apputils-extension:workspaces",
  "@jupyterlab/docmanager-extension:open-browser-tab",
  "@jupyterlab/docmanager-extension:saving-status",
  "@jupyterlab/filebrowser-extension:open-browser-tab",
  "@jupyterlab/filebrowser-extension:share-file",
  "@jupyterlab/notebook-extension:export",
];

const asked = new URLSearchParams(location.search).get("path") ?? "";
const drive = new WorkDrive(SERVER_SETTINGS);
KernelThread.prepare(drive, PathExt.dirname(asked || SITE.firstNotebook));
const serviceManager = servicesInPage(drive);
const update = updateCourseFiles(drive);
// If that fails, the reader is told once Lab is there, and still has their work.
await update.catch(() => {});

PageConfig.setOption("treePath", (await drive.read(asked)) ? asked : SITE.firstNotebook);
const added = [router, windowResolver, workPlugin(drive, update)];
await startLab({ serviceManager, added, leftOut: LEFT_OUT }).restored;
keepForOffline(PageConfig.getBaseUrl());
