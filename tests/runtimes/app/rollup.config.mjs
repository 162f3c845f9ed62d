import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";

const exportConditions = process.env.CONDITIONS?.split(",") ?? [];

export default ["main", "server"].map((name) => ({
  input: `${name}.mjs`,
  output: { file: `${process.env.OUT}/${name}.mjs`, format: "es", inlineDynamicImports: true },
  plugins: [commonjs(), nodeResolve({ preferBuiltins: true, exportConditions })],
}));
