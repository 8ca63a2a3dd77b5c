// `npm run test:jest`: packs the library, installs it in this CommonJS project, and runs Jest with ts-jest's default preset.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readdirSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: "inherit" });

const folder = mkdtempSync(join(tmpdir(), "kindred-jest-"));
try {
  run(join(__dirname, "../../.."), "npm", "pack", "--silent", "--pack-destination", folder);
  run(__dirname, "npm", "install", "--no-save", "--no-audit", "--no-fund", join(folder, readdirSync(folder)[0]));
  run(__dirname, process.execPath, "node_modules/jest/bin/jest.js", "--no-cache");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
