import type { FullInstance, Input, Result } from "twinpath";
import { QUESTION_ATTRIBUTES } from "./embed/attributes.js";
import { Mount } from "./embed/mount.js";

export type TwinpathResultEvent = CustomEvent<{ result: Result; instance: FullInstance }>;
export type TwinpathErrorEvent = CustomEvent<{ message: string }>;

// A server that renders the host page imports this module with no DOM.
const Base = (typeof HTMLElement === "undefined" ? Object : HTMLElement) as typeof HTMLElement;

/** `<twinpath-graph>`: a network, solved and drawn. */
export class TwinpathGraph extends Base {
  static readonly observedAttributes: readonly string[] = [...QUESTION_ATTRIBUTES, "view", "theme"];
  #mount: Mount | undefined;
  #data: Input | null = null;

  /** The network as an object, text or bytes. It takes the place of `src` and the element's content. */
  get data(): Input | null {
    return this.#data;
  }

  set data(data: Input | null) {
    this.#data = data ?? null;
    this.#mount?.reload();
  }

  /** The result of the last solve; null before it has ended. */
  get result(): Result | null {
    return this.#mount?.result ?? null;
  }

  connectedCallback(): void {
    // A value set before the element was defined hides the accessor.
    if (Object.hasOwn(this, "data")) {
      this.#data = this.data;
      Reflect.deleteProperty(this, "data");
    }
    this.#mount ??= new Mount(this);
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then, and keeps its work.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#mount?.dispose();
      this.#mount = undefined;
    });
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before === after) return;
    if (QUESTION_ATTRIBUTES.includes(name)) this.#mount?.reload();
    else if (name === "view") this.#mount?.changeView();
    else this.#mount?.refresh();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "twinpath-graph": TwinpathGraph;
  }
  interface GlobalEventHandlersEventMap {
    "twinpath-result": TwinpathResultEvent;
    "twinpath-error": TwinpathErrorEvent;
  }
}

if (typeof customElements !== "undefined" && !customElements.get("twinpath-graph")) {
  customElements.define("twinpath-graph", TwinpathGraph);
}
