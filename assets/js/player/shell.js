// The parts of the page that features share: header tools, the drawer, dialogs and toasts.

import { button, html, replace } from "./dom.js";
import { iconButton } from "./icons.js";

const TOAST_MILLISECONDS = 5000;

function titleBar(title, close) {
  return html("div", { class: "title-bar" }, html("h2", {}, title), iconButton("close", "Close", close));
}

export class Shell {
  constructor(root, keys) {
    Object.assign(this, { root, keys });
    for (const id of ["header", "stage", "canvas", "side", "footer"]) this[id] = root.querySelector(`#${id}`);
    this.title = html("h1", { id: "title" });
    this.beside = html("div", { id: "beside-title" });
    this.tools = html("nav", { id: "tools", "aria-label": "Tools" });
    this.toasts = html("div", { id: "toasts", role: "status" });
    this.header.append(html("span", { class: "brand" }, "twoecss"), this.title, this.beside, this.tools);
    this.stage.append(this.toasts);
    this.closeDrawer = () => {};
    const markSeen = () => [...this.toasts.querySelectorAll(".error")].forEach((toast) => toast.classList.add("seen"));
    for (const name of ["pointerdown", "keydown", "drop", "popstate"]) addEventListener(name, markSeen, true);
  }

  /** Something else is being opened. An error goes only if the user has acted since it came. */
  dropSeenErrors() {
    for (const toast of this.toasts.querySelectorAll(".seen")) toast.remove();
  }

  /** Tools stand by rising `order`. With `icon`, the label is only its tooltip. Returns the button. */
  addTool({ label, run, order, key, icon }) {
    const tool = icon ? iconButton(icon, label, run) : button(label, run, { class: "button quiet" });
    tool.dataset.order = order;
    this.tools.insertBefore(tool, [...this.tools.children].find((other) => other.dataset.order > order) ?? null);
    if (key) this.keys.add([key], label, run);
    return tool;
  }

  /** Shows `content` in place of the side panel, closing any other drawer. Returns a function that closes it. */
  openDrawer({ title, content, tool, onClose }) {
    this.closeDrawer();
    this.dropSeenErrors();
    const opener = document.activeElement;
    const close = () => {
      if (!drawer.isConnected) return;
      if (drawer.contains(document.activeElement)) opener?.focus();
      drawer.remove();
      dropKey();
      tool?.removeAttribute("aria-pressed");
      onClose?.();
    };
    const body = html("div", { class: "drawer-body" }, content);
    const drawer = html("section", { class: "drawer", tabindex: -1, "aria-label": title }, titleBar(title, close), body);
    const dropKey = this.keys.add(["Escape"], `Close ${title}`, close);
    tool?.setAttribute("aria-pressed", "true");
    this.side.append(drawer);
    drawer.focus();
    return (this.closeDrawer = close);
  }

  /** A modal dialog. Returns a function that closes it. */
  openDialog({ title, content, wide = false, onClose }) {
    const close = () => dialog.close();
    const onclose = () => {
      dialog.remove();
      onClose?.();
    };
    const onclick = (event) => event.target === dialog && close();
    const dialog = html(
      "dialog",
      { class: wide && "wide", "aria-label": title, onclose, onclick },
      titleBar(title, close),
      html("div", { class: "dialog-body", tabindex: -1, autofocus: true }, content),
    );
    document.body.append(dialog);
    dialog.showModal();
    return close;
  }

  /** One message at a time. An error, or one that `stays`, waits to be dismissed. Returns the function that does. */
  toast(message, { error = false, stays = error, action } = {}) {
    const dismiss = () => toast.remove();
    const act = () => {
      dismiss();
      action.run();
    };
    const toast = html(
      "div",
      { class: error ? "toast error" : "toast" },
      html("span", {}, message),
      action && button(action.label, act),
      iconButton("close", "Dismiss", dismiss),
    );
    // News of progress must not push away an error that nobody has read yet.
    const unread = error ? [] : [...this.toasts.querySelectorAll(".error")];
    replace(this.toasts, ...unread, toast);
    if (!stays) setTimeout(dismiss, TOAST_MILLISECONDS);
    return dismiss;
  }
}
