import type { Fields } from "../address";
import type { Child } from "../dom";

/** Makes a view's content from the fields of the address, and has `remember` put them back whenever they change. */
export type View = (start: Fields, remember: (fields: Fields) => void) => Child[];
