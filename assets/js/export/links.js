// Links that carry a run in their fragment. The address bar holds one for the user's own graph, if it fits.

import { OPENERS, openAddress } from "../app/address.js";
import { appUrl, request } from "../app/api.js";
import { runOpeningJob } from "../app/jobs.js";
import { onScreen } from "./files.js";

const SETTLE_MILLISECONDS = 250;
const OWN_SOURCES = ["graph", "trace", "lens", "continue"];
const HOPELESS_NODES = 800; // no link holds this many, so the server is not asked

export async function linkTo(player) {
  const { step } = player;
  const { link } = await request("link", onScreen(player));
  return appUrl(`#link=${link}&step=${step}`);
}

/** Opens the link in a text, and says whether there is one. Another installation may have another port. */
export function followLink(player, text) {
  const fragment = text.replace(/\s/g, "").match(/#link=\d+\..*/)?.[0];
  if (!fragment) return false;
  history.pushState(null, "", appUrl(fragment));
  openAddress(player);
  return true;
}

export function links(player) {
  let [timer, making, arriving, fromLink] = [null, null, null, false];

  function carry(link) {
    player.link = link;
    player.emit("link");
  }

  async function open(_player, link, step) {
    const refuse = (error) => void player.shell.toast(error.message, { error: true });
    const opened = await runOpeningJob(player, "Opening the link", "open-link", { link }).catch(refuse);
    if (!opened) return false;
    // The address may also name this tab's own copy of the run, which is all that is left if the link outgrows it.
    const query = [...new URLSearchParams(location.search)].filter(([name]) => name !== "step");
    arriving = link;
    player.load(opened.film, { source: opened.source, address: Object.fromEntries(query), step });
    for (const [id, [x, y]] of Object.entries(opened.dragged)) if (id in opened.film.places) player.moveNode(id, { x, y });
    clearTimeout(timer);
    return true;
  }

  function refresh() {
    clearTimeout(timer);
    making?.abort();
    const own = OWN_SOURCES.some((key) => player.source?.[key]) && !player.address?.example;
    if (!(own || fromLink) || Object.keys(player.film.places).length > HOPELESS_NODES) return;
    timer = setTimeout(async () => {
      const { signal } = (making = new AbortController());
      // Without a link the address still names the run for this browser, so a refusal needs no message.
      const made = await request("link", { ...onScreen(player), if_it_fits: true }, { signal }).catch(() => ({}));
      if (!signal.aborted) carry(made.link);
    }, SETTLE_MILLISECONDS);
  }

  // This comes before the Graph tool, which would take a pasted link for a graph.
  function paste(event) {
    if (event.target.closest?.("input[type=text], textarea, dialog")) return;
    if (followLink(player, event.clipboardData.getData("text/plain"))) event.stopImmediatePropagation();
  }

  addEventListener("paste", paste, { capture: true });
  OPENERS.set("link", open);
  player.on("load", () => {
    [player.link, fromLink, arriving] = [arriving, arriving !== null, null];
    refresh();
  });
  player.on("move", refresh);
}
