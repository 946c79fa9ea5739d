import { asked } from "../model/edits.js";
import type { Session } from "../state/session.js";

/** What the style sheets decide, which a file has to carry itself. */
const PAINT = [
  ...[
    "fill",
    "stroke",
    "stroke-width",
    "stroke-linecap",
    "stroke-linejoin",
    "stroke-dasharray",
    "opacity",
    "paint-order",
  ],
];
const TYPE = ["font-family", "font-weight", "text-anchor", "dominant-baseline"];
// eslint-disable-next-line no-control-regex -- XML has no way to write these
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

function svgText(drawing: SVGSVGElement): string {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  drawing.querySelectorAll("*").forEach((original, i) => {
    if (original.tagName === "g") return;
    const style = getComputedStyle(original);
    for (const name of original.tagName === "text" ? [...PAINT, ...TYPE] : PAINT) {
      copies[i].setAttribute(name, style.getPropertyValue(name).replaceAll("px", ""));
    }
  });
  for (const moving of copy.querySelectorAll(".traffic")) moving.remove();
  const ground = document.createElementNS(copy.namespaceURI, "rect");
  const paper = getComputedStyle(drawing.closest(".drawing") ?? drawing).backgroundColor;
  for (const [name, value] of Object.entries({ width: "100%", height: "100%", fill: paper }))
    ground.setAttribute(name, value);
  copy.prepend(ground);
  copy.removeAttribute("aria-hidden");
  copy.setAttribute("viewBox", `0 0 ${drawing.getAttribute("width")} ${drawing.getAttribute("height")}`);
  return new XMLSerializer().serializeToString(copy).replace(NOT_XML, "\ufffd");
}

function shownDrawing(): SVGSVGElement {
  const drawing = document.querySelector<SVGSVGElement>("svg.graph");
  if (!drawing) throw new Error("No drawing is shown.");
  return drawing;
}

async function png(): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText(shownDrawing()))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export interface Export {
  name: string;
  note: string;
  suffix: string;
  needsResult: boolean;
  content: (session: Session) => BlobPart | Promise<BlobPart>;
}

const json = (value: unknown) => `${JSON.stringify(value, null, 1)}\n`;

export const EXPORTS: Export[] = [
  {
    name: "Network",
    note: "JSON with your edits, to open again",
    suffix: ".json",
    needsResult: false,
    content: (session) => json(asked(session.instance.value)),
  },
  {
    name: "Result",
    note: "JSON with cost, bound, edges and paths",
    suffix: ".result.json",
    needsResult: true,
    content: (session) => json(session.main.result.value),
  },
  {
    name: "CSV",
    note: "The bought edges, for a spreadsheet",
    suffix: ".csv",
    needsResult: true,
    content: (session) => session.format("csv"),
  },
  {
    name: "DOT",
    note: "The bought edges, for Graphviz",
    suffix: ".dot",
    needsResult: true,
    content: (session) => session.format("dot"),
  },
  {
    name: "NetworkX",
    note: "The bought edges as node-link JSON",
    suffix: ".networkx.json",
    needsResult: true,
    content: (session) => session.format("networkx"),
  },
  {
    name: "SVG",
    note: "The drawing as you see it, sharp at any size",
    suffix: ".svg",
    needsResult: false,
    content: () => svgText(shownDrawing()),
  },
  {
    name: "PNG",
    note: "The drawing as you see it, at double size",
    suffix: ".png",
    needsResult: false,
    content: png,
  },
];

export async function download(session: Session, { content, suffix }: Export): Promise<void> {
  const name = (session.instance.value.name ?? "").replace(/\.\w{2,4}$/, "").toLowerCase();
  const stem =
    name
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "network";
  const href = URL.createObjectURL(new Blob([await content(session)], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: stem + suffix }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
