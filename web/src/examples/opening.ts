import type { Example } from "./example.js";
import { generate } from "./generate.js";

/** The network that the page and its lesson open on. */
export const OPENING: Example = {
  name: "Radio mesh",
  about: "One-way radio hops from a base to its outposts.",
  instance: () => generate({ kind: "radio", nodes: 18, terminals: 6, seed: 1 }),
};
