import { batch } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { setRoot } from "../model/edits.js";
import type { Bench } from "./bench.js";
import { NodePicker } from "./inspector.js";

const ASKS = {
  root: ["Pick the root", "Click the node that all paths start from."],
  terminals: ["Pick the terminals", "Click each node that must stay connected."],
  groups: ["Pick the groups", "Click the nodes of a group. Reaching any of them serves it."],
};

/** Hands the user the tool for whatever the network still lacks. */
export function useToolForMissing(bench: Bench): void {
  const { missing, origin, network } = bench.session;
  useLayoutEffect(() => {
    const empty = network.peek().edgeCount === 0;
    // Someone in the middle of building or deleting keeps their tool.
    const busy = bench.tab.peek() === "edit" && ["node", "edge", "delete"].includes(bench.tool.peek());
    if (!missing.value || (busy && bench.selected.value)) return;
    batch(() => {
      bench.tab.value = "edit";
      bench.tool.value = empty ? "node" : missing.value === "root" ? "root" : "terminal";
    });
  }, [bench, missing.value, origin.value]);
}

export function Prompt({ bench }: { bench: Bench }) {
  const { session } = bench;
  const [missing, network] = [session.missing.value, session.network.value];
  if (!missing) return null;
  const [title, text] =
    network.edgeCount === 0
      ? ["Draw a network", "Add nodes, join them with edges, then pick a root and terminals."]
      : ASKS[missing];
  return (
    <section class="block leading">
      <div class="notice ask">
        <p role="status">
          <b>{title}.</b> {text}
        </p>
        {network.edgeCount > 0 && missing === "root" && (
          <NodePicker
            label="Or choose the root by name"
            network={network}
            onChange={(node) => session.edit((old) => setRoot(old, node))}
          />
        )}
      </div>
    </section>
  );
}
