// Cytoscape paints every element again when one changes, and then again into a cache that the next step spoils.
// This paints only around what changed. It uses private parts of the renderer, so a test compares the pixels.

const MOST_PATCHES = 80; // with more, clipping costs more than it saves
const BLEED_PIXELS = 2;

const meet = (one, other) => one.x1 <= other.x2 && other.x1 <= one.x2 && one.y1 <= other.y2 && other.y1 <= one.y2;
const boxOf = (element) => ({ ...element.boundingBox() });

/** Returns `repaint(changing, change)`. `changing` lists the elements that `change` restyles or removes; it returns those that it adds. */
export function repainter(cy) {
  const renderer = cy.renderer();
  const paintFromCache = renderer.drawLayeredElements;
  let paintedView = null;
  let boxes = null; // of each element as it is painted, or null while the picture cannot be patched
  // The browser blends even an empty canvas into every frame.
  renderer.data.canvases[renderer.SELECT_BOX].hidden = true;

  function paint(context, elements, ratio) {
    for (const element of elements) {
      // No edge has a label or an overlay, which Cytoscape would look for five times.
      if (element.isEdge()) renderer.drawEdge(context, element, null, false, false);
      else renderer.drawCachedElement(context, element, ratio);
    }
  }

  // The cache pays only while the view moves. Its picture is softer, so a patch would show on it.
  renderer.drawLayeredElements = (context, elements, ratio, extent) => {
    const view = `${cy.zoom()} ${cy.pan().x} ${cy.pan().y}`;
    const isMoving = view !== paintedView && paintedView !== null;
    const isDragging = renderer.getCachedZSortedEles().drag.length > 0;
    [paintedView, boxes] = [view, null];
    renderer.data.canvases[renderer.DRAG].hidden = !isDragging;
    if (isMoving || isDragging) return paintFromCache.call(renderer, context, elements, ratio, extent);
    boxes = new Map(elements.map((element) => [element, boxOf(element)]));
    return paint(context, elements.filter((element) => meet(boxes.get(element), extent)), ratio);
  };
  // A new film is shown in a new view, which is no movement.
  cy.on("remove", () => cy.mutableElements().length || (paintedView = null));

  function patch(spoilt) {
    const [context, ratio] = [renderer.data.contexts[renderer.NODE], renderer.getPixelRatio()];
    const [scale, x, y] = [cy.zoom(), cy.pan().x, cy.pan().y].map((value) => value * ratio);
    context.save();
    context.resetTransform();
    context.beginPath();
    for (const { x1, y1, x2, y2 } of spoilt) {
      const [left, top] = [x + x1 * scale, y + y1 * scale].map((side) => Math.floor(side) - BLEED_PIXELS);
      const [right, bottom] = [x + x2 * scale, y + y2 * scale].map((side) => Math.ceil(side) + BLEED_PIXELS);
      context.rect(left, top, right - left, bottom - top);
    }
    context.clip();
    context.clearRect(0, 0, renderer.canvasWidth, renderer.canvasHeight);
    context.setTransform(scale, 0, 0, scale, x, y);
    const reach = (2 * BLEED_PIXELS + 1) / scale;
    const regions = spoilt.map(({ x1, y1, x2, y2 }) => ({ x1: x1 - reach, y1: y1 - reach, x2: x2 + reach, y2: y2 + reach }));
    const touched = [];
    boxes.forEach((box, element) => regions.some((region) => meet(box, region)) && touched.push(element));
    paint(context, cy.collection(touched).sortByZIndex().toArray(), ratio);
    context.restore();
  }

  return (changing, change) => {
    const isPatchable = boxes !== null && !renderer.requestedFrame && changing.length <= MOST_PATCHES;
    // An edge ends at the outline of its node, so it changes with that.
    const around = isPatchable && cy.collection(changing).connectedEdges().union(cy.collection(changing));
    const added = change();
    if (!isPatchable || added.length > MOST_PATCHES) return;
    renderer.flushRenderedStyleQueue();
    const spoilt = [];
    for (const element of [...around, ...added]) {
      if (boxes.has(element)) spoilt.push(boxes.get(element));
      if (element.removed()) boxes.delete(element);
      else spoilt.push(boxes.set(element, boxOf(element)).get(element));
    }
    const extent = cy.extent();
    const seen = spoilt.filter((box) => meet(box, extent));
    if (seen.length) patch(seen);
    renderer.requestedFrame = false;
  };
}
