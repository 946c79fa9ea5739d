export const EMBEDDED_VIEWS = ["figure", "lesson", "editor"] as const;
export type EmbeddedView = (typeof EMBEDDED_VIEWS)[number];

export function embeddedView(name: string | null): EmbeddedView | undefined {
  return EMBEDDED_VIEWS.find((view) => view === name);
}
