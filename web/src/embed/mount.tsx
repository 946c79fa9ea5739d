import { effect, signal, untracked } from "@preact/signals";
import { render } from "preact";
import type { Input, Result } from "twinpath";
import { asked } from "../model/edits.js";
import { messageOf } from "../model/words.js";
import { BLANK, Session } from "../state/session.js";
import { LazySolver } from "../state/solvers.js";
import styles from "../styles/element.css?inline";
import { optionsOf, viewFault } from "./attributes.js";
import { Embed } from "./embedded.js";
import { hostTheme } from "./host-theme.js";
import { embeddedView } from "./views.js";

type Host = HTMLElement & { data: Input | null };

/** All elements on a page share one worker, which ends when the last of them leaves. */
const shared = { solver: new LazySolver(), users: 0 };
let sheet: CSSStyleSheet | undefined;

/** Until then, an element may hold only the first part of its content. */
function parsed(): Promise<unknown> | undefined {
  if (document.readyState !== "loading") return undefined;
  return new Promise((resolve) => document.addEventListener("readystatechange", resolve, { once: true }));
}

/** Null if the element has been given no network. */
async function inputOf(host: Host, signal: AbortSignal): Promise<Input | null> {
  const src = host.getAttribute("src");
  if (host.data !== null) return host.data;
  if (src === null) {
    await parsed();
    const text = (host.querySelector("script") ?? host).textContent;
    return text.trim() ? text : null;
  }
  const response = await fetch(src, { signal }).catch((error: unknown) => {
    throw new Error(`${src} could not be fetched. ${messageOf(error)}`);
  });
  if (!response.ok) throw new Error(`${src} could not be fetched: status ${response.status}.`);
  return response.arrayBuffer();
}

/** All that an element holds while it is in a document. */
export class Mount {
  private readonly session: Session;
  private readonly frame = document.createElement("div");
  private readonly probe = document.createElement("span");
  private readonly view = signal(embeddedView(null));
  private readonly sight = new IntersectionObserver((entries) => this.onSight(entries), {
    rootMargin: "100px",
  });
  private readonly content = new MutationObserver(() => this.reload());
  private readonly effects: (() => void)[];
  private loading = new AbortController();
  private seen = false;

  constructor(private readonly host: Host) {
    this.session = new Session(() => shared.solver.get(host.getAttribute("worker-url") ?? undefined));
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(styles);
    const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.replaceChildren(this.probe, this.frame);
    this.frame.className = "twinpath";
    this.probe.className = "probe";
    this.probe.addEventListener("transitionend", () => this.refresh());
    this.sight.observe(host);
    this.content.observe(host, { childList: true, characterData: true, subtree: true });
    this.effects = [effect(() => this.announceResult()), effect(() => this.announceFault())];
    shared.users++;
    this.refresh();
    const Root = () => <Embed session={this.session} view={this.view.value ?? "figure"} />;
    render(<Root />, this.frame);
  }

  get result(): Result | null {
    const { status, result } = this.session.main;
    return status.value === "running" ? null : result.value;
  }

  /** Follows the attributes that change only the look. */
  refresh(): void {
    const theme = this.host.getAttribute("theme");
    this.frame.dataset.theme = theme === "light" || theme === "dark" ? theme : hostTheme(this.probe);
    this.view.value = embeddedView(this.host.getAttribute("view"));
  }

  /** A loaded network is kept, with its edits. Otherwise the old view may be why none has loaded. */
  changeView(): void {
    this.refresh();
    if (this.session.ready.peek()) this.session.fault.value = viewFault(this.host);
    else this.reload();
  }

  /** Several changes in one task lead to one load. */
  reload(): void {
    this.loading.abort();
    // The old solve would keep the shared worker from reading the new network.
    this.session.close();
    const { signal } = (this.loading = new AbortController());
    if (this.seen) queueMicrotask(() => void (signal.aborted || this.load(signal)));
  }

  dispose(): void {
    this.loading.abort();
    this.sight.disconnect();
    this.content.disconnect();
    for (const stop of this.effects) stop();
    render(null, this.frame);
    this.host.shadowRoot?.replaceChildren();
    this.session.close();
    if (--shared.users === 0) shared.solver.dispose();
  }

  private onSight(entries: IntersectionObserverEntry[]): void {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    this.refresh();
    if (this.seen) return;
    this.seen = true;
    this.reload();
  }

  private async load(signal: AbortSignal): Promise<void> {
    const { session } = this;
    const opened = await this.open(signal).catch((error: unknown) => {
      if (!signal.aborted) session.fault.value = { message: messageOf(error) };
      return false;
    });
    if (signal.aborted) return;
    // What the host has replaced is neither shown beside an error nor an undo away.
    session.ready.value = opened;
    session.past.value = [];
  }

  private async open(signal: AbortSignal): Promise<boolean> {
    const { host, session } = this;
    const { options, settings } = optionsOf(host);
    const input = await inputOf(host, signal);
    signal.throwIfAborted();
    const name = host.data === null ? host.getAttribute("src") : null;
    if (input !== null) return session.open({ input, name: name ?? undefined, options, settings });
    if (this.view.peek() !== "editor") {
      throw new Error("Give <twinpath-graph> a src attribute, or a network as its content.");
    }
    session.start({ instance: BLANK, settings, origin: { notes: [] } });
    return true;
  }

  private announceResult(): void {
    const { result } = this;
    if (result) this.fire("twinpath-result", { result, instance: asked(this.session.instance.peek()) });
  }

  private announceFault(): void {
    const { fault, main, missing, ready } = this.session;
    const unsolvable = ready.value && missing.value && this.view.value !== "editor";
    const message =
      fault.value?.message ??
      main.error.value ??
      (unsolvable ? `The network has no ${missing.value}.` : null);
    if (message !== null) this.fire("twinpath-error", { message });
  }

  private fire(type: string, detail: object): void {
    untracked(() =>
      this.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
    );
  }
}
