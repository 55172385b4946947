@echo off
rem Starts Texelscope from the folder above this script. JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% "-Dtexelscope.home=%~dp0.." --module-path "%~dp0..\lib" --module org.texelscope/org.texelscope.cli.Main %*
exit /b %ERRORLEVEL%
