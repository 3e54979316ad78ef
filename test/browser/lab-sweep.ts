/**
 * Runs in Lab's page, and so can use nothing outside itself. It gives the page a `sweep`, which lists the items at
 * a place and chooses them. A place is the selector of something to right-click, or "" for the menu bar and palette.
 */
export function installSweep() {
  const { commands, contextMenu, pluginRegistry, serviceManager, shell } = window.jupyterapp;
  const MILLISECONDS_FOR_A_HANG = 90_000;
  const IS_DONE = 4;
  const tick = () => new Promise((resolve) => setTimeout(resolve, 20));
  // Lab leaves much of its work to the next frame, which no reader can overtake, but a timer can.
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const until = async (condition) => {
    while (!condition()) await tick();
  };
  const visible = (selector) =>
    [...document.querySelectorAll(selector)].find((node) => node.checkVisibility());

  /** An item has the same key in a menu and in the palette. */
  function keyOf({ command, args }) {
    const telling = Object.entries(args).filter(
      ([name, value]) => !/^(isPalette|isMenu)$/.test(name) && !(value instanceof Object),
    );
    return [command, ...telling.map(([, value]) => value)].join(" ");
  }

  function leaves(menu) {
    return menu.items.flatMap((item) =>
      item.submenu ? leaves(item.submenu) : item.type === "command" ? [item] : [],
    );
  }

  function itemsAt(place) {
    if (!place) {
      const [menuBar] = shell.widgets("menu");
      const palette = pluginRegistry._plugins.get("@jupyterlab/apputils-extension:palette").service._palette;
      return [...menuBar.menus.flatMap(leaves), ...palette.items];
    }
    const target = visible(place);
    const { x, y, width, height } = target.getBoundingClientRect();
    const click = {
      bubbles: true,
      cancelable: true,
      button: 2,
      clientX: x + width / 2,
      clientY: y + height / 2,
    };
    for (const type of ["mousedown", "mouseup", "contextmenu"])
      target.dispatchEvent(new MouseEvent(type, click));
    if (!contextMenu.menu.isAttached) throw new Error(`No context menu opened on ${place}.`);
    const items = leaves(contextMenu.menu);
    contextMenu.menu.close();
    return items;
  }

  let namesGiven = 0;
  function typeNewName(input) {
    input.value = input.value.replace(/[^/.]+(?=(\.\w+)?$)/, `new${namesGiven++}`);
  }

  /** Says yes, with a new name if the dialog asks for one. A dialog that reports an error is logged. */
  function acceptDialog(dialog) {
    // The list of tabs and kernels is drawn a moment after its dialog, and "yes" means its first entry.
    if (dialog.matches(".jp-SearchableSessions-modal:not(:has(.jp-RunningSessions-itemLabel))")) return;
    const title = dialog.querySelector(".jp-Dialog-header")?.textContent ?? "";
    if (/error|fail|cannot|could not|not found|invalid|unable/i.test(title))
      console.error(dialog.textContent);
    const input = dialog.querySelector("input:not([type]), input[type=text]");
    if (input && /rename|save/i.test(title)) typeNewName(input);
    const yes = [...dialog.querySelectorAll(".jp-Dialog-footer button")].at(-1);
    yes.focus();
    yes.click();
  }

  // Some commands return before their requests have ended.
  let openRequests = 0;
  const { fetch } = serviceManager.serverSettings;
  serviceManager.serverSettings.fetch = (...args) => {
    openRequests++;
    return fetch(...args).finally(() => openRequests--);
  };

  /** Does some work, answering its dialogs, and waits until Lab is still. */
  async function settle(name, work) {
    let done = false;
    work()
      .catch((error) => console.error(`${name} failed: ${error?.stack ?? error}`))
      .finally(() => (done = true));
    const deadline = Date.now() + MILLISECONDS_FOR_A_HANG;
    for (let stillTicks = 0; stillTicks < 2;) {
      if (Date.now() > deadline) throw new Error(`${name} never finished.`);
      // Printing ends only at the reader's next move.
      if (name === "apputils:print") document.dispatchEvent(new MouseEvent("mousemove"));
      await Promise.all([tick(), frame()]);
      const dialog = document.querySelector(".jp-Dialog");
      if (dialog) acceptDialog(dialog);
      const nameInListing = document.querySelector(".jp-DirListing-editor");
      if (nameInListing) {
        typeNewName(nameInListing);
        nameInListing.blur();
      }
      const busy = !done || dialog || openRequests > 0 || document.querySelector("#jupyterlab-splash");
      stillTicks = busy ? 0 : stillTicks + 1;
    }
  }

  const hasKernel = (widget) => widget.node.matches(".jp-NotebookPanel, .jp-ConsolePanel");

  /** Waits until the kernel has answered all that it was asked, as Lab reports requests that are cut short. */
  async function kernelDone({ sessionContext }) {
    await sessionContext.ready;
    const kernel = () => sessionContext.session?.kernel;
    const isStill = ({ status, connectionStatus, _futures }) =>
      status === "idle" &&
      connectionStatus === "connected" &&
      [..._futures.values()].every(({ _status }) => _status & IS_DONE);
    await until(() => !kernel() || isStill(kernel()));
  }

  async function close(widgets) {
    // The newest first, as a console may belong to an older notebook.
    for (const widget of widgets.reverse()) {
      if (widget.isDisposed) continue;
      await widget.revealed;
      if (hasKernel(widget)) await kernelDone(widget);
      widget.dispose();
    }
  }

  /** The widget whose items are being tried, and the path that it was opened on. */
  let subject, subjectPath;
  const tabs = () => [...shell.widgets("main")];

  async function search() {
    await commands.execute("documentsearch:start", { searchText: "1" });
    await until(() => /\/\s*\d/.test(visible(".jp-DocumentSearch-index-counter")?.textContent));
  }

  async function selectText() {
    const { editor } = subject.content.activeCell ?? subject.content;
    editor.model.sharedModel.setSource("1 + 1");
    editor.setSelection({ start: { line: 0, column: 0 }, end: { line: 0, column: 1 } });
  }

  /** What must come first for some items to be enabled. */
  const PRELUDES = [
    [/^documentsearch:(?!start)/, search],
    [/^application:(split-tab|close-(other|right)-tabs)/, () => commands.execute("launcher:create")],
    [/^notebook:merge-cells$/, () => commands.execute("notebook:select-all")],
    [/^notebook:run-all-below$/, async () => (subject.content.activeCellIndex = 0)],
    [/^(fileeditor:(cut|copy)|notebook:(cut|copy)-selected-text)$/, selectText],
  ];

  window.sweep = {
    keysAt: (place) => [...new Set(itemsAt(place).map(keyOf))],

    /** Gives false if the item cannot be chosen just now. */
    async choose(place, key) {
      const [, enable] = PRELUDES.find(([pattern]) => pattern.test(key)) ?? [];
      if (enable) await settle(`The prelude to ${key}`, enable);
      const item = itemsAt(place).find((item) => keyOf(item) === key && item.isEnabled && item.isVisible);
      if (!item) return false;
      const execute = () => commands.execute(item.command, item.args);
      await settle(key, execute);
      // A switch is put back, or it would hide what is still to be tried.
      if (key.includes("toggle-")) await settle(key, execute);
      return true;
    },

    closeAll: () =>
      settle("Closing", async () => {
        await close([...new Set([...(subject ? [subject] : []), ...tabs()])]);
        await serviceManager.sessions.shutdownAll();
      }),

    open: (command, args) =>
      settle(command, async () => {
        await commands.execute(command, args);
        // Lab opens a launcher of its own whenever the last tab closes.
        const isWanted = ({ id }) => id.startsWith("launcher") === command.startsWith("launcher");
        await until(() => (subject = tabs().find(isWanted)));
        await subject.revealed;
        subjectPath = subject.context?.path;
      }),

    /** Puts the subject in front, alone and ready. Gives false if an item has closed, moved or renamed it. */
    async tidy() {
      if (!tabs().includes(subject) || subject.context?.path !== subjectPath) return false;
      await settle("Tidying", async () => {
        await close(tabs().filter((widget) => widget !== subject));
        if (hasKernel(subject)) {
          await kernelDone(subject);
          if (subject.sessionContext.hasNoKernel) await subject.sessionContext.changeKernel({ name: "mcip" });
          await kernelDone(subject);
        }
        shell.activateById(subject.id);
        await until(() => shell.currentWidget === subject);
      });
      return true;
    },

    shows: (place) => !place || visible(place) !== undefined,
  };
}
