// Ruff's linter and formatter from its WebAssembly build, which has no command line of its own.
// Usage: node lint/ruff.js [--write] FILE...
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { PositionEncoding, Workspace } = require("@astral-sh/ruff-wasm-nodejs");

// Node reads no TOML.
const settings = execFileSync("/usr/bin/python3", [
  "-c",
  "import json, sys, tomllib; json.dump(tomllib.load(sys.stdin.buffer)['tool']['ruff'], sys.stdout)",
], { input: fs.readFileSync(path.join(__dirname, "..", "pyproject.toml")) });
const ruff = new Workspace(JSON.parse(settings), PositionEncoding.Utf32);

const write = process.argv[2] === "--write";
const files = process.argv.slice(write ? 3 : 2);
const faults = [];
for (const file of files) {
  if (write) fs.writeFileSync(file, ruff.format(fs.readFileSync(file, "utf8")));
  const source = fs.readFileSync(file, "utf8");
  const found = ruff.check(source);
  for (const { start_location: at, code, message } of found) {
    faults.push(`${file}:${at.row}:${at.column}: ${code} ${message}`);
  }
  // The formatter throws on a syntax error, which the linter has then reported.
  if (found.length === 0 && ruff.format(source) !== source) {
    faults.push(`${file}: not formatted; run lint/ruff.js --write`);
  }
}
faults.forEach((fault) => console.log(fault));
console.log(`ruff ${Workspace.version()}: ${faults.length} faults in ${files.length} files`);
process.exitCode = faults.length > 0 || files.length === 0 ? 1 : 0;
