show(() => { const seen = [typeof f]; { seen.push(f()); function f() { return 1; } f = 2; } return [seen, typeof f]; });
show(() => { 'use strict'; switch (1) { case 0: function f() { return n; } case 1: let n = 3; var got = f(); } return [got, typeof f]; });
