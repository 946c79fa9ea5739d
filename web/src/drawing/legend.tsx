import type { ComponentChildren } from "preact";
import { hasGroups, type Network } from "../model/network.js";
import { Cross, Glyph, Stroke } from "./marks.js";
import { EDGE_ROLES, type EdgeRole, type NodeState, type Scene } from "./scene.js";

const CENTRE = { x: 13, y: 10 };
/** Listed last. */
const BACKGROUND = ["quiet", "idle"];
const isRole = (key: string): key is EdgeRole => EDGE_ROLES.some((role) => role === key);

export function Swatch({ of }: { of: EdgeRole | NodeState }) {
  return (
    <svg class="swatch" viewBox="0 0 26 20" aria-hidden="true">
      {isRole(of) && <Stroke role={of} width={of === "idle" ? 1.2 : 3} line="M1 10H25" />}
      {of === "failed" && <Cross centre={CENTRE} radius={6} />}
      {!isRole(of) && (
        <Glyph
          kind={of === "hub" ? "plain" : "terminal"}
          centre={CENTRE}
          radius={of === "hub" ? 3.5 : 5.1}
          state={of}
        />
      )}
    </svg>
  );
}

function NodeEntry({ kind, children }: { kind: "root" | "terminal"; children: ComponentChildren }) {
  return (
    <li>
      <svg class="swatch narrow" viewBox="5 0 16 20" aria-hidden="true">
        <Glyph kind={kind} centre={CENTRE} radius={6} />
      </svg>
      {children}
    </li>
  );
}

export function Legend({ network, scene, partial }: { network: Network; scene: Scene; partial: boolean }) {
  const inUse = new Set<string>([
    ...scene.nodes.values(),
    ...[...scene.edges.keys()].flatMap((edge) => scene.rolesOf(edge)),
  ]);
  const entries = [...scene.legend].filter(([key]) => inUse.has(key) || (key === "idle" && !partial));
  entries.sort(([a], [b]) => BACKGROUND.indexOf(a) - BACKGROUND.indexOf(b));
  return (
    <ul class="legend" aria-label="Legend">
      {network.root >= 0 && <NodeEntry kind="root">Root</NodeEntry>}
      {network.targets.size > 0 && (
        <NodeEntry kind="terminal">{hasGroups(network.instance) ? "Group member" : "Terminal"}</NodeEntry>
      )}
      {entries.map(([key, meaning]) => (
        <li key={key}>
          <Swatch of={key} />
          {meaning}
        </li>
      ))}
      {partial && <li>Too large to draw in full: edges that are not bought are left out</li>}
    </ul>
  );
}
