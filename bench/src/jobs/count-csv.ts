// Usage: count-csv.js <file>. Prints the number of records.
import { filePath, readCsv } from "@sundry/document";

let count = 0;
for await (const _ of readCsv(filePath(process.argv[2]!))) count++;
console.log(count);
