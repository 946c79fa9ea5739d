import { drawn, type Example } from "./example.js";

/**
 * The network that the page and its lesson open on. Its costs are chosen so that every step has something to show:
 * the LP has one optimum, which is fractional; one round is not enough; and pruning misses the optimum.
 */
export const OPENING: Example = {
  name: "Water for six towns",
  about: "One-way mains run from a dam. Which should be laid, so that no single burst leaves a town dry?",
  instance: () => ({
    // prettier-ignore
    ...drawn(
      {
        Moor: [166, 8], Crag: [366, -14], Alder: [556, 4], Pass: [80, 175],
        Birch: [274, 177], Ridge: [458, 185], Tarn: [650, 173], Cedar: [0, 369],
        Weir: [176, 365], Dam: [360, 359], Elm: [542, 363], Mill: [724, 373],
        Ford: [96, 552], Lock: [266, 558], Hazel: [456, 550], Larch: [644, 560],
      },
      [
        ["Crag", "Moor", 9], ["Moor", "Pass", 5], ["Moor", "Birch", 3], ["Crag", "Alder", 2],
        ["Birch", "Crag", 6], ["Ridge", "Crag", 8], ["Alder", "Ridge", 6], ["Tarn", "Alder", 1],
        ["Pass", "Birch", 8], ["Pass", "Cedar", 8], ["Weir", "Pass", 6], ["Birch", "Ridge", 6],
        ["Birch", "Weir", 2], ["Dam", "Birch", 7], ["Tarn", "Ridge", 4], ["Ridge", "Elm", 2],
        ["Elm", "Tarn", 5], ["Cedar", "Weir", 7], ["Ford", "Cedar", 5], ["Dam", "Weir", 9],
        ["Weir", "Ford", 6], ["Weir", "Lock", 5], ["Dam", "Lock", 3], ["Dam", "Hazel", 7],
        ["Mill", "Elm", 6], ["Elm", "Hazel", 3], ["Elm", "Larch", 7], ["Larch", "Mill", 9],
        ["Ford", "Lock", 5], ["Lock", "Hazel", 1], ["Hazel", "Larch", 7],
      ],
    ),
    root: "Dam",
    terminals: ["Alder", "Birch", "Cedar", "Elm", "Hazel", "Larch"],
  }),
};
