@echo off
setlocal
set "CJSIFY_COMMAND=powerbuild"
"%~dp0launcher\launch.cmd" %*
