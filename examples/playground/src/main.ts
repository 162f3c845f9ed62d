import { setUpConvert } from "./panels/convert.js";
import { setUpPack } from "./panels/pack.js";
import { setUpUnpack } from "./panels/unpack.js";

setUpConvert();
setUpUnpack();
setUpPack();

// A file dropped beside a panel would otherwise replace the page.
for (const type of ["dragover", "drop"] as const)
  addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());

let dragEnd = 0;
addEventListener("dragover", () => {
  document.body.classList.add("is-dragging");
  clearTimeout(dragEnd);
  dragEnd = window.setTimeout(() => document.body.classList.remove("is-dragging"), 1000);
});
