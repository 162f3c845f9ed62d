import { Runner } from "../runner.js";

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Without a type, a browser would guess one and add its suffix to the name. */
export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** A section of the page, with a status line and a place to drop files. */
export class Panel {
  readonly #root: HTMLElement;

  constructor(id: string) {
    this.#root = document.getElementById(id)!;
  }

  find<Found extends HTMLElement = HTMLElement>(selector: string): Found {
    return this.#root.querySelector(selector)!;
  }

  /** A control by its name. All that the page has share what is used of them. */
  control(name: string): HTMLInputElement {
    return this.find(`[name=${name}]`);
  }

  say(...content: (Node | string)[]): void {
    this.find(".status").replaceChildren(...content);
  }

  fail(message: string, ...more: Node[]): void {
    this.say(element("p", { className: "error" }, message), ...more);
  }

  /** Hears of files that are chosen in the control, or dropped anywhere on the section. */
  onFiles(name: string, take: (files: File[], dropped?: DataTransfer) => void): void {
    const [root, input] = [this.#root, this.control(name)];
    input.onchange = () => {
      if (input.files?.length) take([...input.files]);
      input.value = "";
    };
    root.ondragover = ({ dataTransfer }) =>
      void root.classList.toggle("is-target", dataTransfer?.types.includes("Files"));
    root.ondragleave = () => root.classList.remove("is-target");
    root.ondrop = ({ dataTransfer }) => {
      root.classList.remove("is-target");
      if (dataTransfer?.files.length) take([...dataTransfer.files], dataTransfer);
    };
  }

  /** A runner that shows its progress here, and that the Cancel button stops. `home` then gets the focus. */
  runnerWithProgress(home: HTMLElement): Runner {
    const bar = this.find<HTMLProgressElement>("progress");
    const runner = new Runner({
      onBusy: (isBusy) => {
        if (!isBusy && document.activeElement === this.control("cancel")) home.focus();
        this.find(".work").hidden = !isBusy;
        bar.removeAttribute("value");
      },
      onProgress: (share) => bar.setAttribute("value", String(share)),
      onFailure: ({ message }) => this.fail(message),
    });
    this.control("cancel").onclick = () => {
      runner.cancel();
      this.say("Cancelled.");
      home.focus();
    };
    return runner;
  }
}
