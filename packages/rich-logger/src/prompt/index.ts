export { type AnswerType, type UserInputOptions, userInput } from "./user-input.js";
export { type UserInputWithTimeoutOptions, userInputWithTimeout } from "./user-input-with-timeout.js";
