show(() => { function* g(o) { return o[yield](o.n, o.n += yield); } const it = g({n: 1, m(a, b) { return [this.n, a, b]; }}); it.next(); it.next('m'); return it.next(2); });
show(() => { function* g() { for (let i = yield; i < (yield); i += yield) switch (i) { case yield: return i; } } const it = g(); return [0, 0, 5, 9, 2, 5, 2].map((n) => it.next(n)).pop(); });
