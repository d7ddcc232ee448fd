// Prints what the files that it is given print once tsc has compiled them.
const path = require('node:path');
const vm = require('node:vm');
const ts = require(path.resolve('node_modules/typescript'));

const [folder, ...names] = process.argv.slice(2);
const { config } = ts.readConfigFile(path.join(folder, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, module: 'commonjs', noLib: true, types: [] }, folder);
const program = ts.createProgram(names.map((name) => path.join(folder, name)), options);
const scripts = [];
program.emit(undefined, (name, text) => scripts.push(text));
for (const script of scripts) vm.runInThisContext(`(function (exports) {${script}\n})`)({});
