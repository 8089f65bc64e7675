// Unpacks other people's IIIF viewers from npm into the folder named, for iiif.test.js. They are not in
// package.json because their bundles need nothing else, and npm would install hundreds of packages for them.
import { execFileSync } from "node:child_process";
import { mkdirSync, renameSync, rmSync } from "node:fs";
import path from "node:path";

const viewers = [
  {
    release: "mirador@3.4.3",
    files: ["dist/mirador.min.js"],
    integrity: "sha512-yHoug0MHy4e9apykbbBhK+4CmbZS94zMxmugw2E2VX6iB0b2PKKY0JfYr/QfXh9P29YnWAbymaXJVpgbHVpTVw==",
  },
  {
    release: "mirador@4.0.0",
    files: ["dist/mirador.min.js"],
    integrity: "sha512-uWsE9e2oqSc/lUu+vVwDGhTsycuhGsfZ2KfX6CLfXiT3wgGy6qT9+q5M3V9Zz72hkdIgsJugKesaowmRtYmvrA==",
  },
  {
    release: "universalviewer@4.4.0",
    files: ["dist/umd", "dist/uv.css"],
    integrity: "sha512-9OVs6uCzeQYw50jg8k2vEGq6hQFu7kEv9OOAlmqVH9duhrpg1xlIqcMIb2rhNQnAxTQd3R13gxJze9UYkiwdzg==",
  },
];

const target = path.resolve(process.argv[2]);
const cwd = `${target}.partial`;
for (const folder of [target, cwd]) rmSync(folder, { recursive: true, force: true });
mkdirSync(cwd, { recursive: true });

for (const { release, files, integrity } of viewers) {
  const [packed] = JSON.parse(execFileSync("npm", ["pack", "--json", "--prefer-offline", release], { cwd }));
  if (packed.integrity !== integrity) throw new Error(`${release} has changed: its checksum is ${packed.integrity}`);
  execFileSync("tar", ["-xzf", packed.filename, ...files.map((file) => `package/${file}`)], { cwd });
  renameSync(path.join(cwd, "package", "dist"), path.join(cwd, release));
  for (const rest of ["package", packed.filename]) rmSync(path.join(cwd, rest), { recursive: true });
}
renameSync(cwd, target);
