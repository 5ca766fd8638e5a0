// A form for each family in the server's table.

import { button, html, replace } from "../player/dom.js";
import { stored } from "../player/stored.js";

const GROUPS = { planted: "Planted", random: "Random", named: "Named" };
const RANDOM_WARNING = "Random graphs seldom reach the interesting cases; planted ones do.";
const memory = stored("sessionStorage", "generator");

export function generatePane(editor) {
  const { draft, forms } = editor;
  const entered = memory.get() ?? { family: forms.families[0].name, values: {} };
  const optionsOf = (group) => forms.families.filter((each) => each.group === group).map(({ name, title }) => html("option", { value: name }, title));
  const groups = Object.entries(GROUPS).map(([group, label]) => html("optgroup", { label }, optionsOf(group)));
  const chooser = html("select", { class: "field", "aria-label": "Family", onchange: showFamily }, groups);
  const [summary, fields, failure] = [html("p", { class: "hint" }), html("div", { class: "parameters" }), html("div")];
  const family = () => forms.families.find(({ name }) => name === chooser.value);

  function numberField({ name, title, least, most, type, default: usual }) {
    const value = entered.values[chooser.value]?.[name] ?? usual;
    const step = type === "int" ? 1 : "any";
    return html("label", {}, html("span", {}, title), html("input", { class: "field", type: "number", name, min: least, max: most, step, value, required: true }));
  }

  function showFamily() {
    const { group, parameters } = family();
    const seed = { name: "seed", title: "Seed of the graph", least: 0, most: 1e9, type: "int", default: 0 };
    replace(summary, family().summary, group === "random" && ` ${RANDOM_WARNING}`);
    replace(fields, parameters.map(numberField), group !== "named" && numberField(seed));
    replace(failure);
    another.hidden = group === "named";
  }

  async function generate(event) {
    event.preventDefault();
    const { name, title } = family();
    const numbers = Object.fromEntries([...fields.querySelectorAll("input")].map((input) => [input.name, input.valueAsNumber]));
    const { seed, ...values } = numbers;
    entered.values[(entered.family = name)] = numbers;
    memory.set(entered);
    replace(failure);
    try {
      const made = await editor.work("Generating", "generate", { family: name, values, seed: seed ?? 0 });
      if (made) draft.replace({ title: seed === undefined ? title : `${title}, seed ${seed}`, graph: made.graph });
    } catch (error) {
      replace(failure, html("p", { class: "notice error", role: "alert" }, error.message));
    }
  }

  const another = button("Another", () => {
    form.elements.seed.stepUp();
    form.requestSubmit();
  }, { title: "Generate with the next seed" });
  const actions = html("div", { class: "row" }, html("button", { class: "button" }, "Generate"), another);
  const form = html("form", { class: "stack", onsubmit: generate }, chooser, summary, fields, actions, failure);
  chooser.value = entered.family;
  if (!family()) chooser.selectedIndex = 0;
  showFamily();
  return form;
}
