@echo off
rem Starts Tunewright from its unpacked folder. It needs Java 21 or newer.
setlocal DisableDelayedExpansion
set "BIN="
set "LAUNCHER="
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "BIN=%JAVA_HOME%\bin\"
rem Wine expands no wildcard inside quotes, so the launcher is looked for from its own folder.
set "PLUGINS=%~dp0plugins"
if not exist "%PLUGINS%" goto found
pushd "%PLUGINS%"
for %%J in (org.tunewright.launcher_*.jar) do set "LAUNCHER=%PLUGINS%\%%J"
popd
:found
set "OPTIONS=--enable-native-access=ALL-UNNAMED -XX:-UsePerfData -Xlog:disable"

rem No argument, or one that names a file, opens the workbench.
set "WORKBENCH="
if "%~1"=="" set "WORKBENCH=yes"
if "%~2"=="" if not "%~x1"=="" if exist "%~1" set "WORKBENCH=yes"

if not defined LAUNCHER goto incomplete

rem A dry run loads the launcher's class, which an older Java cannot.
"%BIN%java" --dry-run -jar "%LAUNCHER%" >nul 2>&1
if errorlevel 1 goto unsuitable
if defined WORKBENCH goto workbench

"%BIN%java" %OPTIONS% -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djdk.console=java.base -jar "%LAUNCHER%" %*
exit /b %ERRORLEVEL%

:workbench
rem javaw has no console, so the launcher shows a failure in a dialog.
start "" "%BIN%javaw" %OPTIONS% -Dtunewright.windowed=true -jar "%LAUNCHER%" %*
exit /b 0

:incomplete
echo error: The folder "plugins" is missing beside this file. Unpack the whole archive, and start it there. 1>&2
if defined WORKBENCH pause
exit /b 1

:unsuitable
echo error: Tunewright needs Java 21 or newer. Install it, or set JAVA_HOME. 1>&2
rem After a double-click the window would close before this is read.
if defined WORKBENCH pause
exit /b 1
