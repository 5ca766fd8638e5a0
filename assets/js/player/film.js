// From a film's changes to whole scenes, as scenes/folding.py does in Python.

const LAYERS = ["nodes", "edges", "badges", "aux_nodes", "aux_edges"];

/** A cursor over a film. The layers of its scenes are changed in place; their values never are. */
export class Reel {
  constructor(film) {
    this.film = film;
    this.index = -1;
    this.layers = Object.fromEntries(LAYERS.map((name) => [name, {}]));
    this.undos = [];
  }

  sceneAt(index) {
    while (this.index < index) {
      this.index += 1;
      this.undos[this.index] = this.apply(this.film.frames[this.index].changes);
    }
    while (this.index > index) this.apply(this.undos[this.index--]);
    return { ...this.film.frames[index], ...this.layers, index };
  }

  /** The scene of a step, without the move that it plans. */
  veiledSceneAt(index) {
    const scene = this.sceneAt(index);
    return withMarks(withoutWitnesses(scene, this.film.styles), scene.veil.edges, this.film.styles);
  }

  apply(changes) {
    const undo = {};
    for (const [name, changed] of Object.entries(changes)) {
      const layer = this.layers[name];
      undo[name] = {};
      for (const [key, value] of Object.entries(changed)) {
        undo[name][key] = layer[key] ?? null;
        if (value === null) delete layer[key];
        else layer[key] = value;
      }
    }
    return undo;
  }
}

/** The step that plans a move, if this one is part of the search for it; otherwise this step. */
export function pastTheSearch({ frames }, step) {
  const isSearch = ({ kind, veil }) => !veil && ["gluing-path", "nice-cycle", "merging-cycle"].includes(kind);
  const end = frames.findIndex((frame, index) => index >= step && !isSearch(frame));
  return frames[end]?.veil ? end : step;
}

/** The scene with other marks on some edges, given as `{id: mark}`, and a legend to match. */
export function withMarks(scene, marks, styles) {
  const edges = { ...scene.edges };
  for (const [id, mark] of Object.entries(marks)) edges[id] = { ...edges[id], mark };
  const kept = scene.legend.filter((name) => styles.marks[name].role !== "edge");
  const shown = new Set([...kept, ...Object.values(edges).map(({ mark }) => mark)]);
  return { ...scene, edges, legend: Object.keys(styles.marks).filter((name) => shown.has(name)) };
}

/** The scene without the names and glows of its own move. */
export function withoutWitnesses(scene, { marks }) {
  return { ...scene, labels: [], glows: [], legend: scene.legend.filter((name) => marks[name].role !== "glow" && name !== "part-name") };
}

/** The ids of the nodes and edges of a scene that a target names. It may hold both `nodes` and `edges`. */
export function members(scene, target) {
  const grouping = ["piece", "component"].find((key) => key in target);
  if (!grouping) {
    return {
      nodes: (target.nodes ?? [target.node]).filter((id) => id in scene.nodes),
      edges: (target.edges ?? [target.edge]).filter((id) => id in scene.edges),
    };
  }
  const group = scene.nodes[target[grouping]]?.[grouping];
  const inside = (id) => group !== undefined && scene.nodes[id][grouping] === group;
  return {
    nodes: Object.keys(scene.nodes).filter(inside).map(Number),
    edges: Object.keys(scene.edges).filter((id) => inside(scene.edges[id].u) && inside(scene.edges[id].v)).map(Number),
  };
}

/** The edges that this step marks: those of its move, its path or its question. */
export function stepEdges(scene, { marks }) {
  return Object.values(scene.edges).filter(({ mark }) => marks[mark].passing);
}

/** The nodes that a step is about: the ends of the edges that it marks, its payers, and whatever it names. */
export function stepNodes(scene, styles) {
  const named = [...scene.labels, ...scene.glows].map(({ target }) => members(scene, target));
  const edges = [...stepEdges(scene, styles), ...named.flatMap((each) => each.edges.map((id) => scene.edges[id]))];
  const paying = scene.payers.flatMap(({ anchor }) => anchor.nodes);
  return [...new Set([...edges.flatMap(({ u, v }) => [u, v]), ...paying, ...named.flatMap(({ nodes }) => nodes)])];
}

/** The nodes that a step points out one by one: those with a name, and the ends of the edges that it marks. */
export function spokenNodes(scene, styles) {
  const single = scene.labels.flatMap(({ target }) => target.node ?? []);
  return [...new Set([...single, ...stepEdges(scene, styles).flatMap(({ u, v }) => [u, v])])];
}
