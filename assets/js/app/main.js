// The server joins this module and its imports into one script.

import { Player } from "../player/player.js";
import { openAddress } from "./address.js";
import { liveCytoscape } from "./cytoscape.js";
import { dashStores } from "./dash-stores.js";
import { FEATURES } from "./features.js";

async function start() {
  // Dash draws the frame of the page some time after this module runs.
  while (!liveCytoscape()) {
    const refusal = document.querySelector("._dash-error");
    if (refusal) throw new Error(`Dash says "${refusal.textContent}".`);
    await new Promise((resolve) => setTimeout(resolve, 15));
  }

  const player = new Player(document.getElementById("player"));
  for (const feature of [...FEATURES, dashStores]) feature(player);
  window.player = player;
  dispatchEvent(new Event("twoecss-started"));
  await openAddress(player);
}

start();
