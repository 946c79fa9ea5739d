import { batch } from "@preact/signals";
import type { FullInstance } from "twinpath";
import { sameItem, type Item } from "../model/drill.js";
import * as edits from "../model/edits.js";
import { groupName, hasGroups, type Point } from "../model/network.js";
import { Choices } from "../ui/buttons.js";
import type { IconName } from "../ui/icons.js";
import type { Bench, Tool, View } from "./bench.js";
import { Inspector } from "./inspector.js";
import { resultScene } from "./scenes.js";

/** The edits of the tools and the inspector, which also keep the selection in step. */
export class Editor {
  constructor(readonly bench: Bench) {}

  /** Null when undo has taken it away. */
  get selected(): Item | null {
    const [item, network] = [this.bench.selected.value, this.bench.session.network.value];
    return item && item.index < (item.kind === "node" ? network.nodeCount : network.edgeCount) ? item : null;
  }

  /** The group that clicks add to; one past the last is a new one. */
  get group(): number {
    return Math.min(this.bench.group.value, this.bench.session.instance.value.groups?.length ?? 0);
  }

  apply(change: (instance: FullInstance) => FullInstance, select = this.selected): void {
    const { session } = this.bench;
    batch(() => {
      session.edit((instance) => change(edits.pinned(instance, session.positions.peek())));
      this.bench.selected.value = select;
    });
  }

  addNode(position: Point): void {
    const index = this.bench.session.network.value.nodeCount;
    this.apply((instance) => edits.addNode(instance, position), { kind: "node", index });
  }

  connect(tail: number, head: number): void {
    const index = this.bench.session.network.value.edgeCount;
    this.apply((instance) => edits.addEdge(instance, tail, head), { kind: "edge", index });
  }

  remove({ kind, index }: Item): void {
    this.apply((instance) => (kind === "node" ? edits.deleteNode : edits.deleteEdge)(instance, index), null);
  }

  pick(item: Item | null, position: Point): void {
    const [tool, selected] = [this.bench.tool.value, this.selected];
    const node = item?.kind === "node" ? item.index : undefined;
    if (tool === "delete" && item) this.remove(item);
    else if (tool === "node" && node === undefined) this.addNode(position);
    else if (tool === "root" && node !== undefined)
      this.apply((instance) => edits.setRoot(instance, node), item);
    else if (tool === "terminal" && node !== undefined)
      this.apply((instance) => this.serve(instance, node), item);
    else if (tool === "edge" && sameItem(item, selected)) this.bench.selected.value = null;
    else if (tool === "edge" && node !== undefined && selected?.kind === "node")
      this.connect(selected.index, node);
    else this.bench.selected.value = item;
  }

  private serve(instance: FullInstance, node: number): FullInstance {
    return hasGroups(instance)
      ? edits.toggleMember(instance, node, this.group)
      : edits.toggleTerminal(instance, node);
  }
}

export function Toolbar({ bench }: { bench: Bench }) {
  const instance = bench.session.instance.value;
  const tools: { value: Tool; text: string; icon: IconName }[] = [
    { value: "select", text: "Select", icon: "select" },
    { value: "node", text: "Add node", icon: "node" },
    { value: "edge", text: "Add edge", icon: "edge" },
    { value: "root", text: "Root", icon: "root" },
    { value: "terminal", text: hasGroups(instance) ? "Groups" : "Terminals", icon: "terminal" },
    { value: "delete", text: "Delete", icon: "trash" },
  ];
  const choose = (tool: Tool) =>
    batch(() => {
      bench.tool.value = tool;
      if (tool === "edge") bench.selected.value = null;
    });
  const options = tools.filter(({ value }) => value !== "root" || instance.problem !== "all-pairs");
  return <Choices label="Tool" look="tools" options={options} value={bench.tool.value} onChange={choose} />;
}

function hintFor(editor: Editor): string {
  const hints: Record<Tool, string> = {
    select: "Click to change a node or edge; drag to move",
    node: "Click where the new node should go",
    edge:
      editor.selected?.kind === "node"
        ? "Now click the node where it ends"
        : "Click the node where the edge starts",
    root: "Click the node that should be the root",
    terminal: hasGroups(editor.bench.session.instance.value)
      ? `Click nodes to move them in or out of group ${groupName(editor.group)}`
      : "Click nodes to make or unmake terminals",
    delete: "Click a node or an edge to delete it",
  };
  return hints[editor.bench.tool.value];
}

export function editView(bench: Bench): View {
  const editor = new Editor(bench);
  const { network, main } = bench.session;
  return {
    scene: resultScene(network.value, main.result.value),
    selected: editor.selected,
    actions: {
      pick: (item, position) => editor.pick(item, position),
      move: (index, position) => editor.apply((instance) => edits.moveNode(instance, index, position)),
      add: (position) => editor.addNode(position),
      remove: (item) => editor.remove(item),
    },
    hint: hintFor(editor),
    panel: <Inspector editor={editor} />,
  };
}
