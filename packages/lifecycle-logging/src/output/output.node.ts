export { writeFile } from "@sundry/data-types/node";
