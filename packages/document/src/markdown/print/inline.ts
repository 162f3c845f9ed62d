/** A span of inline content. Names other than these four are written as HTML tags. */
export interface Mark {
  readonly name: "em" | "strong" | "del" | "a" | (string & {});
  readonly href?: string;
  readonly title?: string | undefined;
}

/** Inline content, flat. Marks nest properly, and have neither white space nor a break at their inner edges. */
export type Inline =
  | { readonly type: "text" | "code"; text: string }
  | { readonly type: "open" | "close"; readonly mark: Mark }
  | { readonly type: "image"; readonly src: string; readonly alt: string; readonly title: string | undefined }
  /** Finished Markdown, a formula's TeX, and the label of a footnote that is referred to. */
  | { readonly type: "raw" | "math" | "displayMath" | "footnote"; readonly text: string }
  | { readonly type: "task"; readonly isDone: boolean }
  | { readonly type: "break" };

/** Where inline content goes. Only a paragraph has lines. */
export type Place = "paragraph" | "heading" | "cell";
