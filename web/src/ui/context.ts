import { createContext } from "preact";

/** Whether the views sit inside someone else's page, whose scrolling they must leave alone. */
export const Embedded = createContext(false);
