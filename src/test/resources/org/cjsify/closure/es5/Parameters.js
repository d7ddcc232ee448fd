show(() => [(a, b = 1, c) => {}, function ({a}, ...b) {}, async (a, {b}, c = 1) => {}, function* (a = 1) {}].map((f) => f.length));
show(() => (function (a, b = 1) { a = 'changed'; return arguments[0]; })('given'));
show(() => { const x = 'outer'; return (function (read = () => x) { var x = 'inner'; return [read(), x]; })(); });
show(() => (function (a, read = () => a) { var a; const before = a; a = 2; return [before, read()]; })(1));
show(() => (function ({f}) { function f() {} return typeof f; })({f: 1}));
show(() => (function () { return ((a = arguments[0], ...rest) => [a, rest, this.n])(undefined, 2); }).call({n: 3}, 1));
