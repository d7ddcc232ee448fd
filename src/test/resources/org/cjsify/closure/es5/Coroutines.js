show(() => { let now = 1; function* since(start = now) { yield start; } const it = since(); now = 2; return [it.next(), it instanceof since, Object.keys(it), String(it)]; });
show(() => (async ({id}) => id)().catch((e) => 'rejected ' + e.name));
show(() => [async () => {}, function* () {}, async function* () {}].map((f) => f.constructor.name));
show(async () => { const log = []; const ticks = Promise.resolve().then(() => log.push(1)).then(() => log.push(2)).then(() => log.push(3)); await 0; log.push('a'); await 0; log.push('b'); await ticks; return log; });
show(() => { async function* g() { try { yield* [Promise.resolve(1), 2]; } finally { yield 'last'; } } const it = g(); return Promise.all([it.next(), it.return(Promise.resolve(9)), it.next(), it.next()]); });
show(() => { function* g() { yield [this.n, arguments[0]]; } return g.call({n: 1}, 2).next(); });
