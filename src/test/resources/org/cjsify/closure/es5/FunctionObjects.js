show(() => { const {a = () => {}, b = class {}} = {}, c = async () => {}, d = function* () {}; return [a, b, c, d, [() => {}][0]].map((f) => f.name); });
show(() => { const f = 1; for (let i = 0; ; ) { const f = () => i; let g; g = () => i; return [f.name, g.name]; } });
show(() => { const key = Symbol('s'), o = {[key]: () => {}, ['a' + 1]() {}, async b() {}}; class A { m() {} f = () => {}; } return [o[key], o.a1, o.b, A.prototype.m, new A().f].map((f) => f.name); });
show(() => { let f, g, h; (f) = function () {}; [(g) = () => {}] = []; (h) = class {}; return [f.name, g.name, h.name]; });
