show(() => { const stack = [1, 2]; return `${stack} ${stack.pop()} ${{valueOf: () => 1, toString: () => 'text'}}`; });
show(() => { const tag = (s) => s; const site = () => tag`a\n${1}\unicode`; return [site(), site().raw, site() === site(), Object.isFrozen(site())]; });
show(() => { const o = {tag() { 'use strict'; return this === o; }}; return [o.tag`x`, (0, o.tag)`x`]; });
