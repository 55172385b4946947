@echo off
rem Starts Texelscope from the folder above this script. JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Only Java 17 and newer have this option.
"%JAVA%" --enable-native-access=java.base --describe-module java.base >nul 2>&1
if errorlevel 1 goto no_java

rem The Vector API takes seconds to warm up and prints a warning, so the short commands go without.
set "VECTORS=--add-modules=jdk.incubator.vector"
for %%c in (render probe check export diagnose code -h --help -V --version) do if "%~1"=="%%c" set "VECTORS="
if defined VECTORS "%JAVA%" --describe-module jdk.incubator.vector >nul 2>&1 || set "VECTORS="

rem Every frame is a short-lived array, which the simplest collector handles best.
set "COLLECTOR=-XX:+UseSerialGC"
set JAVA_ 2>nul | findstr /r "Use.*GC" >nul && set "COLLECTOR="

"%JAVA%" %VECTORS% %COLLECTOR% "@%~dp0java-options" %JAVA_OPTS% "-Dtexelscope.home=%~dp0.." --module-path "%~dp0..\lib" --module org.texelscope/org.texelscope.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo Texelscope needs Java 17 or newer, and "%JAVA%" is older or was not found. 1>&2
echo Install one, such as Temurin, and put it on the PATH or in JAVA_HOME. Or use the Texelscope that has Java inside. 1>&2
rem After a double click, the message would vanish with its window.
if "%~1"=="" pause
exit /b 1
