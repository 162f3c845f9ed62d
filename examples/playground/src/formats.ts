/** What each format converts to, and a sample to start from. */
export const FORMATS = {
  markdown: {
    label: "Markdown",
    suffix: /\.(md|markdown)$/i,
    targets: ["html"],
    sample: "# Hello\n\nEdit this, or **drop a file**.\n\n```js\nconst answer = 42;\n```\n",
  },
  html: {
    label: "HTML",
    suffix: /\.x?html?$/i,
    targets: ["markdown", "text"],
    sample: "<h1>Hello</h1>\n<p>Unclosed <b>tags are fine.</b>\n<ul><li>2*3*4<li>max_retry_count</ul>\n",
  },
  csv: {
    label: "CSV",
    suffix: /\.[ct]sv$/i,
    targets: ["markdown", "json", "html"],
    sample: "Stock report;;\n\nsku;item;price\n007;Tea;3,50\n008;Coffee | dark;4,20\n009;Käse;12,00\n",
  },
  json: {
    label: "JSON",
    suffix: /\.jsonl?$/i,
    targets: ["yaml", "toml", "hcl", "csv"],
    sample: '{\n  "id": 12345678901234567890,\n  "country": "no"\n}\n',
  },
  yaml: {
    label: "YAML",
    suffix: /\.ya?ml$/i,
    targets: ["json", "toml", "hcl"],
    sample: "base: &base\n  retries: 3\njob:\n  <<: *base\n  country: NO\n",
  },
  toml: {
    label: "TOML",
    suffix: /\.toml$/i,
    targets: ["json", "yaml", "hcl"],
    sample: '[server]\nhost = "localhost"\nsince = 2024-02-29\n',
  },
  hcl: {
    label: "HCL",
    suffix: /\.(hcl|tf|tfvars)$/i,
    targets: ["json", "yaml", "toml"],
    sample: 'resource "aws_s3_bucket" "logs" {\n  bucket = "${var.name}-logs"\n}\n',
  },
} as const;

export type Source = keyof typeof FORMATS;
export type Target = Source | "text";
