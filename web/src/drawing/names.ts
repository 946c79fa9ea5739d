// Where a node's name may go: round the node, clear of its own edges where possible.
import type { Point } from "../model/network.js";
import { pointAlong, type Box } from "./geometry.js";
import type { Picture } from "./picture.js";

/** Above, below, right, left, then the corners. */
const COMPASS = [6, 2, 0, 4, 7, 5, 1, 3].map((eighth) => (eighth * Math.PI) / 4);
const STEPS_OUT = [0, 11];
const HUB_EDGES = 16;

/** Whether the ray from the origin through `toward` passes through the box. */
function pierces(toward: Point, { left, top, right, bottom }: Box): boolean {
  const across = [left / toward.x, right / toward.x];
  const down = [top / toward.y, bottom / toward.y];
  return (
    Math.max(0, Math.min(...across), Math.min(...down)) < Math.min(Math.max(...across), Math.max(...down))
  );
}

/** Centres for a text of the given half-width and half-height, best first. */
export function spotsAround(picture: Picture, node: number, half: Point): Point[] {
  const { network, scene, curves } = picture;
  const centre = picture.point(node);
  // No spot round a hub is clear of every edge, so only its marked ones are worth the time.
  const all = network.edgesAt(node);
  const edges = all.length > HUB_EDGES ? all.filter((edge) => scene.edges.has(edge)) : all;
  const rays = edges.flatMap((edge) => {
    const curve = curves.get(edge);
    if (!curve) return [];
    const { x, y } = pointAlong(curve, network.tail(edge) === node ? 0.3 : 0.7);
    const endsInArrow = network.isDirected(edge) && network.head(edge) === node;
    return [{ x: x - centre.x, y: y - centre.y, weight: scene.edges.has(edge) ? 4 : endsInArrow ? 2.5 : 1 }];
  });
  const reach = picture.radius(node) + (scene.nodes.has(node) ? 8 : 4);
  const spots = STEPS_OUT.flatMap((step) =>
    COMPASS.map((angle) => {
      const x = Math.cos(angle) * (reach + step) + Math.round(Math.cos(angle)) * half.x;
      const y = Math.sin(angle) * (reach + step) + Math.round(Math.sin(angle)) * half.y;
      const box = { left: x - half.x, right: x + half.x, top: y - half.y, bottom: y + half.y };
      const covered = rays.reduce((sum, ray) => sum + (pierces(ray, box) ? ray.weight : 0), 0);
      const hemmed = rays.some(
        (ray) => ray.x * x + ray.y * y > 0.5 * Math.hypot(ray.x, ray.y) * Math.hypot(x, y),
      );
      return { x: centre.x + x, y: centre.y + y, harm: covered + (step > 0 ? 1.5 : 0) + (hemmed ? 0.5 : 0) };
    }),
  );
  // In a crowd, a name that stands off its node seems to belong to another.
  return spots.slice(0, picture.isRoomy ? undefined : COMPASS.length).sort((a, b) => a.harm - b.harm);
}
