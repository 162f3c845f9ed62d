import { FORMATS, type Source, type Target } from "../formats.js";
import { type Failure, Runner } from "../runner.js";
import { download, element, Panel } from "./panel.js";

/** More than this makes the page slow to draw. The download has it all. */
const SHOWN_LENGTH = 200_000;
const TYPING_PAUSE_MS = 120;
const EXCERPT_BEFORE = 30;

const SUFFIXES: Partial<Record<Target, string>> = { markdown: "md", text: "txt" };
const option = (value: Target) => new Option(value === "text" ? "Text" : FORMATS[value].label, value);

export function setUpConvert(): void {
  const panel = new Panel("convert");
  const [from, to, source, result, save, encoding] = [
    panel.control("from"),
    panel.control("to"),
    panel.control("source"),
    panel.control("result"),
    panel.control("save"),
    panel.control("encoding"),
  ];
  const runner = new Runner({ onFailure: showFailure });
  const reader = new Runner({
    onFailure({ message }) {
      [source.value, opened] = ["", undefined];
      showFailure({ message });
    },
  });
  const [delimiter, headerRow] = [panel.control("delimiter"), panel.control("headerRow")];
  /** The text of a file, until it is edited. A text area would turn each CRLF into LF. */
  let opened: string | undefined;
  let notes: string[] = [];
  let timer = 0;
  let shownFormat = "";

  function showResult(content?: string, page?: string): void {
    result.value = content?.slice(0, SHOWN_LENGTH) ?? "";
    panel.find(".preview").hidden = page === undefined;
    // A frame that is still loading can miss a change of `srcdoc`, and each change adds to the history.
    const frame = panel.find("iframe");
    frame.replaceWith(Object.assign(frame.cloneNode(), { srcdoc: page ?? "" }));
    save.disabled = content === undefined;
    const name = `converted.${SUFFIXES[to.value as Target] ?? to.value}`;
    save.onclick = () => download(new Blob([content ?? ""]), name);
  }

  function showFailure({ message, line, column = 1 }: Failure): void {
    showResult();
    const lines = source.value.split("\n");
    const text = line ? lines[line - 1] : undefined;
    if (!line || text === undefined) {
      panel.fail(message);
      return;
    }
    function onclick(): void {
      const start = lines.slice(0, line! - 1).reduce((sum, { length }) => sum + length + 1, 0);
      source.setSelectionRange(start, start + text!.length);
      source.focus();
      source.scrollTop = (source.scrollHeight * (line! - 3)) / lines.length;
    }
    const skipped = Math.max(0, column - 1 - EXCERPT_BEFORE);
    const excerpt = `${text.slice(skipped, skipped + 80).replaceAll("\t", " ")}\n${"^".padStart(column - skipped)}`;
    panel.fail(message, element("pre", {}, excerpt), element("button", { onclick }, `Go to line ${line}`));
  }

  async function convert(): Promise<void> {
    const converted = await runner.run(
      "convert",
      opened ?? source.value,
      from.value as Source,
      to.value as Target,
      {
        delimiter: delimiter.value || undefined,
        headerRow: headerRow.value ? Number(headerRow.value) : undefined,
      },
      SHOWN_LENGTH,
    );
    if (!converted) return;
    showResult(converted.content, converted.page);
    const cut =
      converted.content.length > SHOWN_LENGTH
        ? ["Only the start of the result is shown. Download it for the rest."]
        : [];
    panel.say(
      ...[...notes, ...converted.warnings, ...cut].map((warning) =>
        element("p", { className: "warning" }, warning),
      ),
    );
  }

  /** Offers the targets of the source format. The chosen one stays, unless the format is another. */
  function showFormat(target?: Target): void {
    if (from.value !== shownFormat) to.replaceChildren(...FORMATS[from.value as Source].targets.map(option));
    shownFormat = from.value;
    for (const control of [delimiter, headerRow]) control.parentElement!.hidden = from.value !== "csv";
    if (target) to.value = target;
    void convert();
  }

  /** What the user has typed stays. */
  function showSample(): void {
    if (source.value === "" || Object.values(FORMATS).some((known) => known.sample === source.value))
      [source.value, opened] = [FORMATS[from.value as Source].sample, undefined];
    showFormat();
  }

  async function open(file: File): Promise<void> {
    encoding.parentElement!.hidden = false;
    encoding.onchange = () => open(file);
    const decoded = await reader.run("readText", file, encoding.value);
    if (!decoded) return;
    notes = decoded.guessed
      ? [`The file was read as ${decoded.encoding}. Choose its encoding if that is wrong.`]
      : [];
    from.value = Object.entries(FORMATS).find(([, { suffix }]) => suffix.test(file.name))?.[0] ?? from.value;
    [source.value, opened] = [decoded.text, decoded.text];
    showFormat(/\.jsonl$/i.test(file.name) ? "csv" : undefined);
  }

  from.append(...(Object.keys(FORMATS) as Source[]).map(option));
  from.value = "csv";
  from.onchange = showSample;
  for (const control of [to, delimiter, headerRow]) control.oninput = convert;
  source.oninput = () => {
    // Reading the file again in another encoding would undo the edit.
    encoding.parentElement!.hidden = true;
    [notes, opened] = [[], undefined];
    clearTimeout(timer);
    timer = window.setTimeout(convert, TYPING_PAUSE_MS);
  };
  panel.onFiles("file", ([file]) => {
    for (const control of [encoding, delimiter, headerRow]) control.value = "";
    void open(file!);
  });
  showSample();
}
