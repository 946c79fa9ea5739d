// Finding nodes by what a person types.
import type { Network } from "./network.js";

/** An id wins over a label, as it does in a file. */
function nodesCalled(network: Network, name: string): number[] {
  if (network.indexOf(name) >= 0) return [network.indexOf(name)];
  return network.instance.nodes.flatMap(({ label }, node) => (label === name ? [node] : []));
}

/** The node, or else a complaint. */
export function findNode(network: Network, name: string): number | string {
  const nodes = nodesCalled(network, name);
  if (nodes.length === 1) return nodes[0];
  return nodes.length === 0
    ? `No node is called “${name}”.`
    : `${nodes.length} nodes are called “${name}”. Use the id.`;
}

/** The nodes of a list parted by commas or blanks, or else a complaint about the first name that fails. */
export function findNodes(network: Network, list: string): number[] | string {
  const isName = (text: string) => nodesCalled(network, text).length > 0;
  const phrases = isName(list.trim()) ? [list.trim()] : list.split(/[,;]/).map((phrase) => phrase.trim());
  const names = phrases.flatMap((phrase) => (isName(phrase) ? [phrase] : phrase.split(/\s+/)));
  const found = names.filter(Boolean).map((name) => findNode(network, name));
  return found.find((node) => typeof node === "string") ?? found.filter((node) => typeof node === "number");
}

const collator = new Intl.Collator("en", { numeric: true });

/** Each node with its name, in the order of a phone book. */
export function nodesByName(network: Network): [node: number, name: string][] {
  const named = network.instance.nodes.map((_, node): [number, string] => [node, network.nodeName(node)]);
  return named.sort((a, b) => collator.compare(a[1], b[1]));
}
