// Browser storage holds `{version: 1, work, earlier}`: the open network, and those that it replaced.
import { isRecord, workFrom, type UncheckedWork, type Work } from "../model/work.js";

const KEY = "twinpath.work.v1";
const THEME_KEY = "twinpath.theme.v1";

export interface Saved<T> {
  work: T;
  /** Oldest first. */
  earlier: T[];
}

/** Storage may be switched off, and then even naming it throws. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function loadWork(): Saved<UncheckedWork> | undefined {
  return attempt(() => {
    const stored: unknown = JSON.parse(localStorage.getItem(KEY) ?? "null");
    if (!isRecord(stored) || stored.version !== 1) return undefined;
    return {
      work: workFrom(stored.work),
      earlier: Array.isArray(stored.earlier) ? stored.earlier.map(workFrom) : [],
    };
  });
}

/** Gives up the earlier networks before the open one. Returns whether that one was kept. */
export function saveWork({ work, earlier }: Saved<Work>): boolean {
  const bare = ({ instance, settings }: Work) => ({ instance, settings });
  const save = (kept: Work[]) =>
    attempt(() => {
      localStorage.setItem(KEY, JSON.stringify({ version: 1, work: bare(work), earlier: kept.map(bare) }));
      return true;
    });
  return save(earlier) ?? save([]) ?? false;
}

export type Theme = "light" | "dark";

export function loadTheme(): Theme | undefined {
  const theme = attempt(() => localStorage.getItem(THEME_KEY));
  return theme === "light" || theme === "dark" ? theme : undefined;
}

export function saveTheme(theme: Theme | undefined): void {
  attempt(() => (theme ? localStorage.setItem(THEME_KEY, theme) : localStorage.removeItem(THEME_KEY)));
}
