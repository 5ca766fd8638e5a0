// Asks the server for a file of the run as it stands on screen, and saves it.

import { request } from "../app/api.js";
import { pairsOf } from "../choices/variants.js";
import { fileStem } from "../own/words.js";
import { download } from "../player/download.js";

const PNG_LONG_SIDE = 2400;

/** The run in the player, with its nodes where the film put them and where the user dragged them. */
export function onScreen({ source, film, dragged }) {
  return { source, title: film.title, laid_out: pairsOf(film.places), dragged: pairsOf(dragged) };
}

async function rasterised(svgText) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svgText], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.max(PNG_LONG_SIDE, Math.min(3 * PNG_LONG_SIDE, Math.max(image.width, image.height))) / Math.max(image.width, image.height);
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width * scale, height: image.height * scale });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("This browser cannot make a PNG of this size; save the SVG instead.");
  return png;
}

/** `ending` follows the run's title in the name, and its suffix is the format. Resolves to the name. */
export async function saveFile(player, ending, steps, details = false) {
  const name = fileStem(player.film.title) + ending;
  const isPng = ending.endsWith(".png");
  const suffix = isPng ? ".svg" : ending.slice(ending.lastIndexOf("."));
  const { text } = await request("export", { ...onScreen(player), suffix, steps, details });
  download(name, isPng ? await rasterised(text) : new Blob([text], { type: "application/octet-stream" }));
  return name;
}
