// What lies under the graph (halos, glows, leaders) and over it (signs, badges, labels). It follows "viewport" events.

import { keyedChildren, replace, svg, update } from "./dom.js";
import { members, spokenNodes } from "./film.js";
import { UNIT, edgePath, linePath, pathsBy, signPath, translation, viewTransform } from "./geometry.js";
import { badgeMark, labelKey, labelMark, lineMark, ringMark, signMark } from "./marks.js";
import { arrivalMotion } from "./motion.js";
import { tagSpots } from "./tags.js";

const LIT = { role: "glow", colour: "orange", width: 0.26, opacity: 0.6 };
const LEADER = { role: "edge", width: 0.02 };
const LONG_TAG = 0.9;

export function overlay(player) {
  const group = (name) => svg("g", { class: name });
  const [halos, glows, lit, leaders] = ["halos", "glows", "lit", "leaders"].map(group);
  const [signs, badges, labels, moving] = ["signs", "badges", "labels", "moving"].map(group);
  const under = svg("g", {}, halos, glows, lit, leaders);
  const over = svg("g", {}, signs, badges, labels, moving);
  player.shell.canvas.prepend(svg("svg", { id: "underlay", "aria-hidden": "true" }, under));
  player.shell.canvas.append(svg("svg", { id: "overlay", "aria-hidden": "true" }, over));
  const { pointOf } = player;
  const motion = arrivalMotion(player, moving);
  const [drawHaloPaths, drawSignPaths, drawLeaders, drawBadges, drawLabels] = [halos, signs, leaders, badges, labels].map(keyedChildren);

  function glow(mark, { nodes, edges }) {
    const { scene, film } = player;
    const d = edges.map((id) => edgePath(scene.edges[id], pointOf)).join("");
    const ring = (id) => ringMark(mark, pointOf(id), player.growth * film.styles.marks[scene.nodes[id].mark].radius);
    return [d ? lineMark(mark, d) : null, nodes.map(ring)];
  }

  function drawHalos() {
    const { marks } = player.film.styles;
    const paths = pathsBy(Object.values(player.scene.edges), ({ halo }) => halo, (edge) => edgePath(edge, pointOf));
    drawHaloPaths(paths, String, ([name, d]) => lineMark(marks[name], d));
  }

  function drawSigns() {
    const { styles } = player.film;
    const scaleOf = (name) => (styles.marks[name].passing ? Math.max(1, 0.7 * player.magnification) : 1);
    const signOf = (edge) => signPath(styles.marks[edge.mark].sign, edge, pointOf, scaleOf(edge.mark));
    const paths = pathsBy(Object.values(player.scene.edges), ({ mark }) => styles.marks[mark].sign && mark, signOf);
    drawSignPaths(paths, String, ([name, d]) => signMark(styles, styles.marks[name], d, scaleOf(name)));
  }

  function drawTags() {
    const { scene, film, growth, magnification } = player;
    const amounts = [...Object.keys(scene.badges).sort().map((key) => scene.badges[key]), ...scene.payers];
    const tags = [...amounts, ...scene.labels];
    const wanted = ({ mark }) => (mark.endsWith("credit") ? growth : magnification);
    // A long tag already fills the ring that it stands in.
    const scaleOf = (tag) => (tag.anchor.tied || tag.width < LONG_TAG ? wanted(tag) : magnification / growth);
    const inTheWay = magnification > growth ? spokenNodes(scene, film.styles) : growth > 1 ? Object.keys(scene.nodes) : [];
    const radiusOf = (id) => magnification * UNIT * film.styles.marks[scene.nodes[id].mark].radius;
    const nodes = inTheWay.map((id) => ({ ...pointOf(id), radius: radiusOf(id) }));
    const boxes = tagSpots(tags, { pointOf, scaleOf, height: film.styles.sizes.tag_height, nodes });
    const drawn = [
      ...drawBadges(amounts, (badge) => badge, (badge) => badgeMark(film.styles, badge)),
      ...drawLabels(scene.labels, labelKey, (label) => labelMark(film.styles, label)),
    ];
    boxes.forEach((box, rank) => update(drawn[rank], { transform: translation(box) + (box.scale === 1 ? "" : ` scale(${box.scale})`) }));
    const paths = pathsBy([...tags.keys()], (rank) => tags[rank].anchor.tied && tags[rank].mark, (rank) => linePath(boxes[rank].origin, boxes[rank]));
    const leader = ([name, d]) => lineMark({ ...LEADER, width: LEADER.width * magnification, colour: film.styles.marks[name].colour }, d);
    drawLeaders(paths, (path) => `${magnification} ${path}`, leader);
  }

  function draw() {
    const { scene, film } = player;
    drawHalos();
    drawSigns();
    drawTags();
    replace(glows, scene.glows.map(({ mark, target }) => glow(film.styles.marks[mark], members(scene, target))));
  }

  player.on("step", ({ arrived }) => {
    draw();
    motion.stop();
    if (arrived) motion.start();
  });
  player.on("scene", draw);
  player.on("growth", () => player.scene && draw());
  player.on("magnification", () => player.scene && [drawSigns, drawTags].forEach((part) => part()));
  player.on("move", () => {
    draw();
    motion.stop();
    replace(lit);
  });
  player.on("highlight", (found) => replace(lit, glow(LIT, found)));
  player.on("viewport", (view) => {
    for (const layer of [under, over]) layer.setAttribute("transform", viewTransform(view));
  });
}
