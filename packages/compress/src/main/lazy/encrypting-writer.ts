export const loadEncryptingWriter = async () =>
  (await import("../../archive/zip/write/encrypting-writer.js")).EncryptingWriter;
