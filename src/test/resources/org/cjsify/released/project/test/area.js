console.log(require('src/area')(4));
