show(() => { const n = 1; n++; });
show(() => { const n = 1; [n] = [2]; });
show(() => { const n = 1; n ||= 2; return n; });
