// What crosses between the page, its worker and the engine. The engine's side is `src/page/` of the crate.

export type Format = "html" | "text" | "latex" | "json";

/** Operands and options by name, as in the library's `Request`. A switch has the empty text. */
export type Values = [name: string, value: string][];

export interface Message {
  command: string;
  values: Values;
  language?: string;
  formats?: Format[];
  /** In place of the result: the polynomial as it is read, or the values of `option` that fit. */
  wish?: "reading" | "choices";
  option?: string;
  /** The contents of the files that `values` name, in their order. */
  files?: Uint8Array[];
}

export interface Reading {
  kind: "polynomial" | "comparison" | "letters";
  /** MathML. */
  formula: string;
  letters: string[];
}

export interface Failure {
  /** HTML, like `help`. */
  message: string;
  help: string | null;
  /** The value at fault, and the place in it, counted in code points. */
  text: string | null;
  span: [start: number, end: number] | null;
  /** The line that the program prints under `--format json`. */
  json: string;
}

export interface Reply extends Partial<Record<Format, string>> {
  failure?: Failure;
  reading?: Reading;
  choices?: string[];
  /** HTML. */
  notes?: string[];
  /** The contents of the files that the options `output` and `feedback` named. */
  files: Uint8Array<ArrayBuffer>[];
}

/** A `total` of 0 means that the end is not known. */
export interface Progress {
  /** A key of the catalogue. */
  stage: string;
  done: number;
  total: number;
}

/** Why the engine gave no reply, as a key of the catalogue. */
export type Breakdown = "web-out-of-memory" | "web-too-deep" | "web-fault" | "web-not-loaded";

export type Report = { reply: Reply } | { progress: Progress } | { breakdown: Breakdown };
