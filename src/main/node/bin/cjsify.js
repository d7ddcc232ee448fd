#!/usr/bin/env node
'use strict';

require('../command.js').run('cjsify');
