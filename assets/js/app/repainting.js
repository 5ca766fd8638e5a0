// Cytoscape paints every element again when one changes, and then again into a cache that the next step spoils.
// This paints only around what changed. It uses private parts of the renderer, so a test compares the pixels.

const MOST_PATCHES = 200; // with more, clipping costs more than it saves
const MOST_UNCACHED = 600; // elements in view; with more, a pan is quicker from the cache
const BLEED_PIXELS = 2;

const meet = (one, other) => one.x1 <= other.x2 && other.x1 <= one.x2 && one.y1 <= other.y2 && other.y1 <= one.y2;

function boxOf(element) {
  if (element.isNode()) return { ...element.boundingBox() };
  // For an edge, Cytoscape's own box would work out its course twice more.
  const { allpts = [] } = element["_private"].rscratch;
  const [xs, ys] = [0, 1].map((axis) => allpts.filter((_, rank) => rank % 2 === axis));
  const reach = element.numericStyle("width");
  return { x1: Math.min(...xs) - reach, y1: Math.min(...ys) - reach, x2: Math.max(...xs) + reach, y2: Math.max(...ys) + reach };
}

/** Returns `repaint(change)`, which calls `change` and paints what that did to the elements. */
export function repainter(cy) {
  const renderer = cy.renderer();
  const boxes = new Map(); // of each element as it is painted
  const stale = new Set(); // the elements that have changed since
  let isPatchable = false; // not while a node is dragged on a canvas of its own, nor over the cache's softer picture

  renderer.onUpdateEleCalcs((_, elements) => elements.forEach((element) => void stale.add(element)));
  // The renderer's own list goes by id, and misses a new element that takes the id of one just removed.
  cy.on("add remove", ({ target }) => stale.add(target));
  // The browser blends even an empty canvas into every frame.
  renderer.data.canvases[renderer.SELECT_BOX].hidden = true;

  /** Brings `boxes` up to date. Returns where the stale elements were, and where they are. */
  function refresh() {
    const spoilt = [];
    renderer.recalculateRenderedStyle([...stale]);
    for (const element of stale) {
      if (boxes.has(element)) spoilt.push(boxes.get(element));
      if (element.removed()) boxes.delete(element);
      else spoilt.push(boxes.set(element, boxOf(element)).get(element));
    }
    stale.clear();
    return spoilt;
  }

  function paint(context, elements, ratio) {
    for (const element of elements) {
      // No edge has a label or an overlay, which Cytoscape would look for five times.
      if (element.isEdge()) renderer.drawEdge(context, element, null, false, false);
      else renderer.drawCachedElement(context, element, ratio);
    }
  }

  const paintFromCache = renderer.drawLayeredElements;
  renderer.drawLayeredElements = (context, elements, ratio, extent) => {
    const isDragging = renderer.getCachedZSortedEles().drag.length > 0;
    renderer.data.canvases[renderer.DRAG].hidden = !isDragging;
    const isOnlyMoved = refresh().length === 0;
    const seen = elements.filter((element) => meet(boxes.get(element) ?? extent, extent));
    const isCached = isOnlyMoved && seen.length > MOST_UNCACHED;
    isPatchable = !isDragging && !isCached;
    if (isCached) paintFromCache.call(renderer, context, elements, ratio, extent);
    else paint(context, seen, ratio);
  };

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

  return (change) => {
    const isCurrent = isPatchable && !renderer.requestedFrame;
    cy.batch(change);
    if (!isCurrent) return;
    renderer.flushRenderedStyleQueue();
    const extent = cy.extent();
    const spoilt = refresh().filter((box) => meet(box, extent));
    if (spoilt.length > MOST_PATCHES) return;
    if (spoilt.length) patch(spoilt);
    renderer.requestedFrame = false;
  };
}
