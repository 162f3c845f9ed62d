export type { AnswerType, UserInputOptions } from "./options.js";
export { userInput } from "./user-input.js";
export { type UserInputWithTimeoutOptions, userInputWithTimeout } from "./user-input-with-timeout.js";
