// In a file of its own, which bundlers drop when it is not used. They cannot tell that of the library.
export { TomlDate } from "smol-toml";
