import { smoke } from "./smoke.mjs";

smoke().then(console.log, (error) => console.log(String(error), error.stack));
