// Runs compiled programs in turn, and prints what each logged, a form feed after each.
const fs = require("node:fs");

function show(value) {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

async function run(files) {
  const lines = [];
  const loaded = new Map();
  const load = (request) => {
    const name = request.replace("./", "");
    if (!loaded.has(name)) {
      const module = { exports: {} };
      loaded.set(name, module);
      const body = new Function("module", "exports", "require", files[name]);
      body.call(module.exports, module, module.exports, load);
    }
    return loaded.get(name).exports;
  };
  globalThis.log = (...values) => void lines.push(values.map(show).join(" "));
  process.removeAllListeners("unhandledRejection");
  process.on("unhandledRejection", (error) => lines.push(`rejected: ${error}`));
  try {
    load("main");
  } catch (error) {
    lines.push(`threw: ${error}`);
  }
  await new Promise(setImmediate);
  return lines.join("\n");
}

async function main() {
  for (const files of JSON.parse(fs.readFileSync(process.argv[2], "utf8"))) {
    process.stdout.write(`${await run(files)}\f`);
  }
  process.stdout.write("end");
}

main();
