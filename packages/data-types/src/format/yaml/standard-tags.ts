// YAML 1.2, chapter 10, and the types of YAML 1.1 that are still in use.

/** What `!!` stands for. */
export const STANDARD = "tag:yaml.org,2002:";
export const BINARY = "tag:yaml.org,2002:binary";
export const TIMESTAMP = "tag:yaml.org,2002:timestamp";
