show(() => [Object.keys([...[1, , 3]]), Object.keys([, ...new Set([1])]), new Date(...[2020, 1]).getMonth()]);
show(() => { const o = {m(...all) { return [this === o, all]; }}; o.m.apply = null; return o.m(0, ...'ab', [1]); });
