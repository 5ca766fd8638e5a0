// One table of keys, which the help lists.

const TYPED_IN = "textarea, select, [contenteditable], input:not([type=range], [type=checkbox], [type=button])";
const PRESSED_BY_SPACE = "button, summary, input[type=checkbox]";

function keyName(event) {
  const named = event.key.length > 1;
  const control = event.ctrlKey || event.metaKey;
  const key = event.key === " " ? "Space" : named ? event.key : event.key.toLowerCase();
  return `${control ? "Ctrl+" : ""}${event.shiftKey && (named || control) ? "Shift+" : ""}${key}`;
}

export class Keys {
  constructor() {
    this.bindings = [];
    document.addEventListener("keydown", (event) => this.press(event));
  }

  /**
   * Keys are written "g", "Space", "Shift+ArrowLeft" or "Ctrl+z". The latest binding of a key wins.
   * Returns a function that removes the binding.
   */
  add(keys, label, run) {
    const binding = { keys, label, run };
    this.bindings.push(binding);
    return () => (this.bindings = this.bindings.filter((each) => each !== binding));
  }

  /** Rests every binding so far, except those of the keys in `kept`. Returns a function that wakes them. */
  suspend(kept) {
    const resting = this.bindings.filter(({ keys, rests }) => !rests && !keys.some((key) => kept.includes(key)));
    for (const binding of resting) binding.rests = true;
    return () => resting.forEach((binding) => (binding.rests = false));
  }

  get awake() {
    return this.bindings.filter(({ rests }) => !rests);
  }

  press(event) {
    if (!event.key || event.defaultPrevented || document.querySelector("dialog[open]")) return;
    // Some keyboards make [ and ] with AltGr, which Windows reports as Ctrl and Alt.
    const name = event.altKey && "[]".includes(event.key) ? event.key : event.altKey ? null : keyName(event);
    // A presenter's clicker must work wherever the focus was left.
    const typing = event.target.closest?.(TYPED_IN) && !(event.target.matches("select") && name?.startsWith("Page"));
    if ((typing && name !== "Escape") || (name === "Space" && event.target.matches?.(PRESSED_BY_SPACE))) return;
    const binding = this.awake.findLast(({ keys }) => keys.includes(name));
    if (!binding) return;
    event.preventDefault();
    binding.run();
  }
}
