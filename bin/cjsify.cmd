@echo off
setlocal
set "CJSIFY_COMMAND=cjsify"
"%~dp0launcher\launch.cmd" %*
