@echo off
rem Starts the JVM for cjsify.cmd and powerbuild.cmd, which set CJSIFY_COMMAND.
setlocal
set "TOP=%~dp0..\.."
set "JAVA_EXE=java"
if defined JAVA_HOME set "JAVA_EXE=%JAVA_HOME%\bin\java.exe"

set "JAVA_FEATURE=0"
for /f tokens^=2^ delims^=^". %%v in ('^""%JAVA_EXE%" -fullversion 2^>^&1^"') do set /a "JAVA_FEATURE=%%v" 2>nul
if %JAVA_FEATURE% geq 17 goto findJars
echo %CJSIFY_COMMAND%: error: Java 17 or newer is needed: install it, and put it on PATH or set JAVA_HOME 1>&2
exit /b 1

:findJars
set "JARS=%TOP%\lib"
if not exist "%TOP%\pom.xml" goto run
set "JARS=%TOP%\target\lib"
if exist "%JARS%\build-id.txt" goto run
echo %CJSIFY_COMMAND%: building the jar; after a change to the sources, rebuild it with: mvn -Dquick package 1>&2
call mvn -B -q -Dquick -f "%TOP%\pom.xml" package 1>&2 <nul
if errorlevel 1 exit /b 1

:run
set "FLAGS=-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr"
if %JAVA_FEATURE% geq 24 set "FLAGS=%FLAGS% --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
if not defined CJSIFY_CLASSPATH set "FLAGS=%FLAGS% -Dcjsify.findHandlers=false"
set "CLASSES=%JARS%\cjsify.jar;%JARS%\picocli.jar;%JARS%\on-need\*"
if defined CJSIFY_CLASSPATH set "CLASSES=%CLASSES%;%CJSIFY_CLASSPATH%"
"%JAVA_EXE%" %FLAGS% -Dcjsify.command=%CJSIFY_COMMAND% %CJSIFY_JAVA_OPTS% -Xlog:all=off:stdout -cp "%CLASSES%" org.cjsify.cli.Main %*
exit /b %errorlevel%
