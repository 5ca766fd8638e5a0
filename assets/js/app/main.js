import { Player } from "../player/player.js";
import { openAddress } from "./address.js";
import { liveCytoscape } from "./cytoscape.js";
import { FEATURES } from "./features.js";

// Dash draws the frame of the page some time after this module runs.
while (!liveCytoscape()) await new Promise((resolve) => setTimeout(resolve, 15));

const player = new Player(document.getElementById("player"));
for (const feature of FEATURES) feature(player);
window.player = player;
await openAddress(player);
