import { compareRealCsv } from "../harness/real-csv.js";

await compareRealCsv("alone");
