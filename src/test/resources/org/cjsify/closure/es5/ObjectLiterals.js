show(() => { const base = {hi() { return this.name; }}; return ['a', 'b'].map((name) => ({__proto__: base, name, hi() { return super.hi() + '!'; }})).map((o) => o.hi()); });
show(() => { const __proto__ = []; return [Object.keys({__proto__}), Object.keys({['__proto__']: 1}), {...{}, __proto__: []} instanceof Array]; });
show(() => { let reads = 0; const o = {...{get n() { return ++reads; }}, ...null, ...'ab'}; return [o, o.n]; });
show(() => { 'use strict'; return {set a(v) { throw new Error('ran'); }, ['a']: 1, b: 1, b: 2}; });
show(() => { const all = []; for (let i = 0; i < 2; i++) all.push({get i() { return i; }, get ['n' + i]() { return i; }}); return all; });
