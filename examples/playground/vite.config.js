// As a module, the worker loads bzip2 and xz only when it meets them.
export default { worker: { format: "es" } };
