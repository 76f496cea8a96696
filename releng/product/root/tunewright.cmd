@echo off
rem Starts Tunewright from its unpacked folder. It needs Java 21 or newer.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%J in ("%~dp0plugins\org.tunewright.launcher_*.jar") do set "LAUNCHER=%%~fJ"
"%JAVA%" --enable-native-access=ALL-UNNAMED -jar "%LAUNCHER%" %*
exit /b %ERRORLEVEL%
