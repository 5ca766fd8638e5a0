// The Edit mode: small changes to G and S under the lens.

import { button } from "../player/dom.js";
import { coverButton } from "./picking.js";

const TOOLS = {
  toggle: { label: "In or out of S", hint: "Click an edge" },
  join: { label: "Add an edge", hint: "Click two nodes" },
  delete: { label: "Delete an edge", hint: "Click an edge" },
};

export function editMode(session, redraw, lens) {
  let tool = "toggle";
  let first = null;
  const edit = (ids) => {
    const request = { [tool]: ids };
    session.change(() => request, { sameS: true });
  };

  function choose(name) {
    [tool, first] = [name, null];
    redraw();
  }

  return {
    label: "Edit",
    lens,
    picked: () => ({ nodes: first === null ? [] : [first] }),
    hint: () => (first === null ? TOOLS[tool].hint : "Click the other end"),
    controls: () => [
      Object.entries(TOOLS).map(([name, { label }]) =>
        button(label, () => choose(name), { class: "button small chip", "aria-pressed": String(name === tool), "data-control": name }),
      ),
      coverButton(session, "button link"),
    ],
    tap(target) {
      if (tool !== "join") return target?.edge === undefined || edit([target.edge]);
      const [from, to] = [first, target?.node ?? null];
      first = from === null ? to : null;
      if (from !== null && to !== null && from !== to) edit([from, to]);
      return redraw();
    },
  };
}
