// The Lens mode: a lens, its picks as chips, and clicks on the graph that fill the chip in hand.

import { link } from "../app/parts.js";
import { button, html } from "../player/dom.js";

/** A second click takes an id back. Beyond `most`, the oldest goes. */
export function toggledId(ids = [], id, most = null) {
  return ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id].slice(-(most ?? Infinity));
}

/** The button that gives S the cover with which the algorithm would start. */
export function coverButton(session, className) {
  const take = () => session.change(() => ({ cover: [] }), { view: session.lenses[session.picks.name].picks[0].view });
  return button("Take a cover for S", take, { class: className, title: "A minimum 2-edge-cover, made canonical if the graph allows" });
}

export function lensMode(session, redraw) {
  let remembered = session.picks.name === "move" ? "cover" : session.picks.name;
  let activeKey = null;
  const idsOf = ({ of, key }) => session.picks[of][key] ?? [];

  /** A pick that repeats shows as one chip, which stands for the member in hand, and steps through the rest. */
  function slotsOf(pick) {
    if (!pick.repeats) return [{ ...pick, key: pick.name }];
    const slot = (number) => ({ ...pick, number, key: number > 1 ? `${pick.name} ${number}` : pick.name });
    const taken = Object.keys(session.picks[pick.of]).filter((key) => key.startsWith(pick.name) && idsOf({ ...pick, key }).length);
    const last = Math.max(0, ...taken.map((key) => Number(key.slice(pick.name.length)) || 1));
    return Array.from({ length: Math.min(last, 50) + 1 }, (_, index) => slot(index + 1));
  }

  const groups = () => session.lenses[session.picks.name].picks.map(slotsOf);
  const active = () => groups().flat().find(({ key }) => key === activeKey) ?? groups()[0][0];

  function activate({ key, view }) {
    activeKey = key;
    const step = session.answer.views.indexOf(view);
    if (step > 0) session.player.goTo(step);
    redraw();
  }

  function chip(slots) {
    const inHand = slots.find(({ key }) => key === active().key);
    const slot = inHand ?? slots[0];
    const count = slot.repeats && !inHand ? slots.filter((each) => idsOf(each).length).length : idsOf(slot).length;
    const label = [slot.label, count > 0 && html("b", {}, String(count))];
    const attributes = { class: "button small chip", "aria-pressed": String(Boolean(inHand)), "data-control": slot.name };
    if (!inHand || slots.length === 1) return button(label, () => activate(slot), attributes);
    const choice = (each) =>
      html("option", { value: each.key, selected: each === slot }, `${each.label} ${each.number}${idsOf(each).length ? "" : " (new)"}`);
    const onchange = (event) => activate(slots.find(({ key }) => key === event.target.value));
    return html("select", { class: "field chip", "aria-label": slot.label, "data-control": slot.name, onchange }, slots.map(choice));
  }

  function chooseLens({ target }) {
    activeKey = null;
    const name = target.value;
    target.blur();
    session.change((lens) => void (lens.name = name), { view: session.lenses[name].picks[0].view });
  }

  function clear() {
    const { of, key, view } = active();
    session.change((lens) => void delete lens[of][key], { view });
  }

  return {
    label: "Lens",
    lens: () => remembered,
    picked: () => ({ [active().of]: idsOf(active()) }),
    hint() {
      const { of, most } = active();
      return most === 1 ? `Click ${of === "nodes" ? "a node" : "an edge"}` : `Click ${most === 2 ? "two " : ""}${of}`;
    },
    controls() {
      remembered = session.picks.name;
      const options = Object.entries(session.lenses)
        .filter(([name]) => name !== "move")
        .map(([name, { title }]) => html("option", { value: name, selected: name === remembered }, title));
      return [
        html("select", { class: "field", "aria-label": "Lens", onchange: chooseLens }, options),
        groups().map(chip),
        idsOf(active()).length > 0 && link("Clear", clear),
        !session.subject.cover?.length && session.view === "stuck" && coverButton(session, "button small primary"),
      ];
    },
    tap(target) {
      const { of, key, most, view } = active();
      const id = target?.[of.slice(0, -1)];
      if (id !== undefined) session.change((lens) => void (lens[of][key] = toggledId(lens[of][key], id, most)), { view });
    },
  };
}
