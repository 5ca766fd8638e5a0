// Edit the credits of either scheme. The server judges them by the cases' inequalities, in exact fractions.

import { request } from "../app/api.js";
import { hint, link } from "../app/parts.js";
import { button, html, replace } from "../player/dom.js";
import { stored } from "../player/stored.js";
import { openBestCredits } from "./best-credits.js";
import { coverage, failingCases, ratioCard, verdict } from "./credit-report.js";
import { labelled, signed } from "./parts.js";
import { runUnder } from "./rules.js";
import { slackPlot } from "./slack-plot.js";

const QUIET_MILLISECONDS = 250;
export const SCHEME_NAMES = { few: "Few triangles", many: "Many triangles" };
/** The values that differ from the paper's, by name, as typed. */
export const editedCredits = stored("sessionStorage", "credits");

export function creditLabView(session) {
  const { player, catalogue } = session;
  const fields = catalogue.values.map((value) => {
    const input = html("input", { class: "field", name: value.name, placeholder: value.paper, autocomplete: "off", oninput: repriceSoon });
    input.title = `${value.name}; the paper has ${value.paper}`;
    const unedited = value.follows ? "" : value.paper;
    input.value = editedCredits.get()?.[value.name] ?? unedited;
    return { ...value, unedited, input, element: labelled(value.label, input) };
  });
  const switches = Object.entries(SCHEME_NAMES).map(([name, label]) => button(label, () => choose(name), { class: "button small", value: name }));
  const reset = link("Paper's values", () => fillWith({}));
  const inForce = () => player.film.rules?.credits ?? {};
  const takeRuns = link("Take the run's values", () => fillWith(inForce()));
  const rerun = button("Run with these credits", () => runUnder(player, { credits: editedCredits.get() }), { class: "button small", hidden: true });
  const optimise = button("Optimise", () => openBestCredits(session, editedCredits.get() ?? {}, fillWith), { class: "button small" });
  const group = (legend, initial) =>
    html("fieldset", { class: "credit-fields" }, html("legend", {}, legend), fields.filter((field) => field.initial === initial).map(({ element }) => element));
  const fault = html("p", { class: "notice error", role: "alert", hidden: true });
  const findings = html("div", { class: "stack" });
  const plot = slackPlot(session);
  const results = html("div", { class: "stack lab-results" }, findings, plot.element);
  const note = html("p", { class: "notice lab-note" });
  let [scheme, report, timer, asking] = ["few", null, null, null];

  function choose(name) {
    scheme = name;
    for (const each of switches) each.setAttribute("aria-pressed", String(each.value === name));
    for (const field of fields) field.element.hidden = field.scheme !== name;
    if (report) plot.draw(report.cases.filter((each) => each.scheme === scheme));
  }

  function fill(valueOf) {
    for (const field of fields) field.input.value = valueOf(field) ?? field.input.value;
    reprice();
  }

  function fillWith(edits) {
    fill(({ name, unedited }) => edits[name] ?? unedited);
  }

  function repriceSoon() {
    clearTimeout(timer);
    results.ariaBusy = "true";
    timer = setTimeout(reprice, QUIET_MILLISECONDS);
  }

  async function reprice() {
    asking?.abort();
    const { signal } = (asking = new AbortController());
    const edited = fields.filter(({ input, unedited }) => ![unedited, ""].includes(input.value.trim()));
    const values = Object.fromEntries(edited.map(({ name, input }) => [name, input.value]));
    for (const field of fields) field.input.classList.toggle("edited", edited.includes(field));
    editedCredits.set(values);
    reset.hidden = !edited.length;
    rerun.hidden = takeRuns.hidden = true;
    note.remove();
    results.ariaBusy = "true";
    try {
      report = await request("debug/credits", { source: player.source, values }, { signal });
    } catch (error) {
      // The last results stay, dimmed: they belong to other values.
      if (!signal.aborted) Object.assign(fault, { hidden: false, textContent: error.message });
      return;
    }
    fault.hidden = true;
    for (const { name, input, follows } of fields) if (follows) input.placeholder = report.values[name];
    rerun.hidden = report.are_the_runs;
    takeRuns.hidden = report.are_the_runs || !Object.keys(inForce()).length;
    results.ariaBusy = "false";
    drawFindings();
    choose(scheme);
  }

  function draw(wish) {
    if (wish) choose(wish.scheme);
    // Values that the user typed stay. Otherwise the lab starts from the credits that the run itself used.
    if (Object.keys(editedCredits.get() ?? {}).length) reprice();
    else fillWith(inForce());
  }

  function drawFindings() {
    const { least_initial: least } = report;
    const isLeast = fields.every(({ name, input, paper }) => !(name in least) || (input.value.trim() || paper) === least[name]);
    const fit = !isLeast && link("Use the least initial credits that do", () => fill(({ name }) => least[name]));
    const ratio = player.film.rules ? hint("A run under changed rules claims no ratio. On a run under the paper's, this tab gives the one that these values would.") : ratioCard(report);
    replace(findings, verdict(report), ratio, coverage(session, report, fit), failingCases(session, report));
    stepped();
  }

  /** The picture and its words keep the run's values, so the edited sum is put beside them. */
  function stepped() {
    for (const row of findings.querySelectorAll(".sketch-card")) row.toggleAttribute("data-shown", !!row.play && session.isOpen(row.play.source) && player.step === row.play.step);
    const move = !rerun.hidden && results.ariaBusy === "false" && report?.run.find(({ step }) => step === player.step);
    if (!move || player.veiled) return note.remove();
    replace(note, html("strong", {}, `With your credits the slack is ${signed(move.slack)}. `), `${move.sum}. All else shows the run's credits.`);
    note.classList.toggle("error", move.slack.startsWith("-"));
    return player.shell.note.parentElement.prepend(note);
  }

  // The note lies outside the panel, so it follows the steps whichever tab is shown.
  player.on("step", stepped);
  player.on("load", () => {
    asking?.abort();
    report = null;
    note.remove();
  });
  choose(scheme);
  const top = html("div", { class: "row" }, switches, html("span", { class: "spacer" }), optimise);
  const running = html("div", { class: "row running" }, rerun, takeRuns, reset);
  const element = html("div", { class: "stack credit-lab" }, top, group("Credit held by", false), group("Initial credit of", true), fault, running, results);
  return { element, draw };
}
