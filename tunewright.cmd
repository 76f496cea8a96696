@echo off
rem Builds and starts Tunewright from a checkout, through the Bash that comes with Git for Windows.
setlocal DisableDelayedExpansion
set "BASH=%ProgramFiles%\Git\bin\bash.exe"
rem The bash.exe on the PATH may be that of WSL, so Git's is found beside git.exe.
for %%G in (git.exe) do if exist "%%~dp$PATH:G..\bin\bash.exe" set "BASH=%%~dp$PATH:G..\bin\bash.exe"
if not exist "%BASH%" goto missing
set "SCRIPT=%~dp0tunewright"
"%BASH%" "%SCRIPT:\=/%" %*
set "CODE=%ERRORLEVEL%"
if not "%CODE%"=="0" if "%~1"=="" pause
exit /b %CODE%

:missing
echo error: Building needs Git for Windows. Install it, or use a package: see docs\installing.md. 1>&2
if "%~1"=="" pause
exit /b 1
