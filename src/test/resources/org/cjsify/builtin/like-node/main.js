// Prints a line for each use of a core module. The lines are the same under Node and in a page.
const groups = [require('./basics'), require('./crypto'), require('./events'), require('./streams'), require('./text'), require('./util')];

const replacer = (key, value) => {
  if (value instanceof Error) return `${value.name} ${value.code}`;
  return value === undefined || typeof value === 'bigint' ? String(value) : value;
};

(async () => {
  const lines = [];
  for (const [name, use] of groups.flatMap((group) => Object.entries(group))) {
    lines.push(`${name} ${JSON.stringify(await use(), replacer)}`);
  }
  console.log(`${lines.join('\n')}\nend`);
})().catch((error) => console.log(error.stack));
