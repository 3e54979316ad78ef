// What the reader sees of where their work is: the bar at the top, the My Work menu, and the warnings.
import type { JupyterFrontEnd, JupyterFrontEndPlugin } from "@jupyterlab/application";
import { Dialog, ICommandPalette, Notification, showDialog, showErrorMessage } from "@jupyterlab/apputils";
import { IDocumentManager, IDocumentWidgetOpener } from "@jupyterlab/docmanager";
import { IMainMenu } from "@jupyterlab/mainmenu";
import { Menu, Widget } from "@lumino/widgets";
import { Autosave } from "./autosave";
import { SITE, isCourseFile, resetToOriginal, updateCourseFiles } from "./course-files";
import { COPIES_FOLDER, type WorkDrive } from "./drive";
import { shelf } from "./shelf";
import { loadWork, readWork, zipWork } from "./work-zip";

const WHERE =
  "Your work is saved as you type, in this browser on this computer, and is sent nowhere. It goes if the " +
  "browser's data is cleared or a private window is closed, and Safari clears it after a week without a visit. " +
  "So download it whenever you stop. That zip is what you hand in, and My Work > Load Work from a Zip brings it " +
  "back here or on another computer.";
const TROUBLES = {
  refused: "This browser refuses to store your work, so it goes when you close or reload this tab.",
  full: "This browser's storage is full, so your latest changes go when you close or reload this tab.",
};
const AFTER_EVERYTHING = 1000;

export function workPlugin(drive: WorkDrive, firstUpdate: Promise<string[]>): JupyterFrontEndPlugin<void> {
  return {
    id: "mcip-kit:work",
    autoStart: true,
    requires: [IDocumentManager, IDocumentWidgetOpener, IMainMenu, ICommandPalette],
    activate(
      app: JupyterFrontEnd,
      documents: IDocumentManager,
      opener: IDocumentWidgetOpener,
      mainMenu: IMainMenu,
      palette: ICommandPalette,
    ) {
      const menu = new Menu({ commands: app.commands });
      menu.title.label = "My Work";
      for (const command of addCommands(app, drive, documents, new Autosave(drive, opener))) {
        menu.addItem({ command });
        palette.addItem({ command, category: "My Work" });
      }
      mainMenu.addMenu(menu, true, { rank: AFTER_EVERYTHING });
      app.shell.add(workBar(app, drive), "top", { rank: AFTER_EVERYTHING });
      void app.restored.then(() => Promise.all([greetOnce(app), tellOfUpdate(firstUpdate)]));
    },
  };
}

/** Returns their ids. */
function addCommands(
  app: JupyterFrontEnd,
  drive: WorkDrive,
  documents: IDocumentManager,
  autosave: Autosave,
): string[] {
  const ids: string[] = [];
  const add = (
    id: string,
    label: string,
    action: () => Promise<unknown>,
    isEnabled = (): boolean => true,
  ): void => {
    const execute = (): Promise<unknown> => action().catch((error) => showErrorMessage(label, error));
    app.commands.addCommand(id, { label, execute, isEnabled });
    ids.push(id);
  };
  const inFront = (): ReturnType<IDocumentManager["contextForWidget"]> =>
    app.shell.currentWidget ? documents.contextForWidget(app.shell.currentWidget) : undefined;

  add("mcip:download-work", "Download My Work", async () => {
    await autosave.settleAll();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([(await zipWork(drive)).slice()], { type: "application/zip" }));
    link.download = `${SITE.title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "work"}.zip`;
    link.click();
    // Asks the browser not to clear the work when it is short of room. Firefox asks the reader in turn.
    void navigator.storage?.persist?.().catch(() => {});
  });
  add("mcip:load-work", "Load Work from a Zip…", async () => {
    const file = await chooseZip();
    if (!file) return;
    const { files, course = SITE.title } = await file
      .arrayBuffer()
      .then((bytes) => readWork(new Uint8Array(bytes)))
      .catch((error) => Promise.reject(new Error(`${file.name} cannot be loaded: ${error.message}.`)));
    const elsewhere = `It holds work for "${course}", and this is "${SITE.title}".`;
    if (course !== SITE.title && !(await confirmed(`Load ${file.name}?`, elsewhere, "Load"))) return;
    await autosave.settleAll();
    const { loaded, copies } = await loadWork(drive, files);
    const kept = copies > 0 ? ` What they replaced is in ${COPIES_FOLDER}.` : "";
    Notification.success(`Files loaded from ${file.name}: ${loaded}.${kept}`, { autoClose: 10_000 });
    // The zip may be older than the site.
    await tellOfUpdate(updateCourseFiles(drive));
  });
  add(
    "mcip:reset",
    "Reset to the Original…",
    async () => {
      const context = inFront()!;
      const outcome = `It goes back to how it was handed out. Your version is kept in the folder ${COPIES_FOLDER}.`;
      if (!(await confirmed(`Reset ${context.path}?`, outcome, "Reset"))) return;
      await autosave.settleAll();
      const copy = await resetToOriginal(drive, context.path);
      await context.revert();
      if (copy) Notification.success(`Your version is kept as ${copy}.`, { autoClose: 10_000 });
    },
    () => isCourseFile(inFront()?.path ?? ""),
  );
  add("mcip:where", "Where Is My Work?", () => {
    const { trouble } = drive.files;
    const body = trouble ? `${TROUBLES[trouble]} Download it before you leave.` : WHERE;
    return showDialog({ title: "Where is my work?", body: paragraph(body), buttons: [Dialog.okButton()] });
  });
  add("mcip:contents", "Read the Chapters as Web Pages", async () => open("../index.html"));
  return ids;
}

async function confirmed(title: string, body: string, label: string): Promise<boolean> {
  const { button } = await showDialog({
    title,
    body,
    buttons: [Dialog.cancelButton(), Dialog.warnButton({ label })],
  });
  return button.accept;
}

function paragraph(text: string): Widget {
  const widget = new Widget({ node: Object.assign(document.createElement("p"), { textContent: text }) });
  widget.node.style.cssText = "max-width: 34em; line-height: 1.5";
  return widget;
}

function chooseZip(): Promise<File | undefined> {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: ".zip" });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

function workBar({ commands }: JupyterFrontEnd, { files }: WorkDrive): Widget {
  const bar = new Widget();
  bar.id = "mcip-work-bar";
  bar.addClass("mcip-work-bar");
  const addButton = (textContent: string, command: string, className = ""): HTMLElement => {
    const onclick = (): void => void commands.execute(command);
    return bar.node.appendChild(
      Object.assign(document.createElement("button"), { textContent, className, onclick }),
    );
  };
  const state = addButton("", "mcip:where");
  addButton("Download my work", "mcip:download-work", "mcip-download");

  let warning: string | undefined;
  const showState = (): void => {
    const { trouble } = files;
    state.textContent = trouble ? "Not saved!" : "Saved in this browser only";
    state.classList.toggle("mcip-unsaved", trouble !== undefined);
    if (trouble) {
      const download = {
        label: "Download my work",
        callback: () => void commands.execute("mcip:download-work"),
      };
      warning ??= Notification.error(TROUBLES[trouble], { autoClose: false, actions: [download] });
    } else if (warning) {
      Notification.dismiss(warning);
      warning = undefined;
    }
  };
  files.changed.connect(showState);
  showState();
  return bar;
}

async function greetOnce({ commands }: JupyterFrontEnd): Promise<void> {
  const notices = shelf("notices");
  if ((await notices.getItem("where")) || notices.trouble) return;
  Notification.info("Your work is saved in this browser only. Download it whenever you stop.", {
    autoClose: 30_000,
    actions: [{ label: "Tell me more", callback: () => void commands.execute("mcip:where") }],
  });
  await notices.setItem("where", true);
}

async function tellOfUpdate(update: Promise<string[]>): Promise<void> {
  try {
    for (const path of await update) {
      const outcome = path.endsWith(".ipynb")
        ? "Your answers are carried over."
        : "Yours is kept; My Work > Reset gives the new one.";
      Notification.info(`There is a new version of ${path}. ${outcome}`, { autoClose: false });
    }
  } catch (error) {
    Notification.error(`The course's files did not load: ${(error as Error).message}`, { autoClose: false });
  }
}
