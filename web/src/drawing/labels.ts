import type { Point } from "../model/network.js";
import { amount, shortened } from "../model/words.js";
import { boxAround, clamp, distance, overlap, pointAlong, type Box, type Curve } from "./geometry.js";
import type { Picture } from "./picture.js";

export interface Label extends Point {
  key: string;
  text: string;
  size: number;
  kind: "name" | "minor-name" | "cost" | "minor-cost" | "value";
}

const CELL = 64;
const MOST_LABELS = 900;
const COMPASS = [6, 2, 0, 4, 7, 5, 1, 3].map((eighth) => (eighth * Math.PI) / 4);

/** The boxes that are taken, in a grid. */
class Occupancy {
  private readonly cells = new Map<number, Box[]>();

  isFree(box: Box): boolean {
    return this.keys(box).every((key) => !this.cells.get(key)?.some((other) => overlap(box, other)));
  }

  take(box: Box): void {
    for (const key of this.keys(box)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(box);
      else this.cells.set(key, [box]);
    }
  }

  private keys({ left, top, right, bottom }: Box): number[] {
    const keys = [];
    for (let x = Math.floor(left / CELL); x * CELL <= right; x++) {
      for (let y = Math.floor(top / CELL); y * CELL <= bottom; y++) keys.push(x * 4096 + y);
    }
    return keys;
  }
}

const halfWidth = (text: string, size: number) => text.length * size * 0.28 + 2;

/** Places names and costs, the most telling first, and leaves out those that find no room. */
export function placeLabels(picture: Picture, view: Box): Label[] {
  const taken = new Occupancy();
  for (const node of picture.nodes) {
    if (picture.scale > 0.5 || !picture.isPlain(node))
      taken.take(boxAround([picture.point(node)], picture.radius(node)));
  }
  const labels: Label[] = [];
  for (const { spots, ...label } of candidates(picture)) {
    if (labels.length >= MOST_LABELS) break;
    const [dx, dy] = [halfWidth(label.text, label.size), label.size * 0.55];
    const boxAt = ({ x, y }: Point) => ({ left: x - dx, right: x + dx, top: y - dy, bottom: y + dy });
    const clipped = (box: Box) => overlap(box, view) && (box.left < view.left || box.right > view.right);
    const spot = spots.find((point) => !clipped(boxAt(point)) && taken.isFree(boxAt(point)));
    if (!spot) continue;
    taken.take(boxAt(spot));
    labels.push({ ...label, ...spot });
  }
  return labels;
}

type Candidate = Omit<Label, "x" | "y"> & { spots: Point[] };

function* candidates(picture: Picture): Generator<Candidate> {
  const { scene, network, nodes, projection } = picture;
  const curves = [...picture.curves];
  const roomy = projection.spacing > 62;
  for (const node of nodes) if (node === network.root || scene.nodes.has(node)) yield name(picture, node);
  for (const [edge, curve] of curves) {
    const value = scene.edges.get(edge)?.label;
    if (value && distance(curve.start, curve.end) > 22) yield onEdge(picture, edge, curve, value, "value");
  }
  const unnamed = nodes.filter((node) => node !== network.root && !scene.nodes.has(node));
  if (projection.spacing > 30)
    for (const node of unnamed) if (!picture.isPlain(node)) yield name(picture, node);
  if (!roomy) return;
  const priced = curves.filter(([, curve]) => scene.showsCosts && distance(curve.start, curve.end) > 34);
  for (const [edge, curve] of priced) {
    const mark = scene.edges.get(edge);
    if (mark && !mark.label) yield onEdge(picture, edge, curve, amount(network.cost(edge)), "cost");
  }
  for (const node of unnamed) if (picture.isPlain(node)) yield name(picture, node);
  if (curves.length > 5 * nodes.length) return;
  for (const [edge, curve] of priced) {
    if (!scene.edges.has(edge)) yield onEdge(picture, edge, curve, amount(network.cost(edge)), "minor-cost");
  }
}

function onEdge(picture: Picture, edge: number, curve: Curve, text: string, kind: Label["kind"]): Candidate {
  const size = clamp(12 * picture.scale, 10, 14) + (kind === "value" ? 3 : 0);
  return { key: `e${edge}`, text, size, kind, spots: [0.48, 0.34, 0.62].map((t) => pointAlong(curve, t)) };
}

/** A name goes to the side of its node that is farthest from the node's edges. */
function name(picture: Picture, node: number): Candidate {
  const { network } = picture;
  const minor = picture.isPlain(node) && !picture.scene.nodes.has(node);
  const text = shortened(network.nodeName(node), 32);
  const size = clamp(14 * picture.scale, 11, 17) - (minor ? 1.5 : 0);
  const centre = picture.point(node);
  const bearings = network.edgesAt(node).map((edge) => {
    const other = picture.point(network.otherEnd(edge, node));
    return Math.atan2(other.y - centre.y, other.x - centre.x);
  });
  const crowding = (angle: number) =>
    bearings.reduce((most, bearing) => Math.max(most, Math.cos(bearing - angle)), 0.3);
  const reach = picture.radius(node) + (picture.scene.nodes.has(node) ? 8 : 4);
  const spots = [...COMPASS]
    .sort((a, b) => Math.round(20 * crowding(a)) - Math.round(20 * crowding(b)))
    .map((angle) => ({
      x: centre.x + Math.cos(angle) * reach + Math.round(Math.cos(angle)) * halfWidth(text, size),
      y: centre.y + Math.sin(angle) * reach + Math.round(Math.sin(angle)) * size * 0.6,
    }));
  return { key: `n${node}`, text, size, kind: minor ? "minor-name" : "name", spots };
}
