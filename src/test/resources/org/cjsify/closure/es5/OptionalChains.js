show(() => { const o = {m() { return this === o; }}, none = null; return [o?.m(), o.m?.(), (o?.m)(), none?.a.b(), delete none?.a, o.n?.(...[])]; });
