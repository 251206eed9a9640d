@echo off
rem Starts Keila: the workbench with no argument or a project, and otherwise a command.
setlocal DisableDelayedExpansion
set "java=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
rem Java before 17 does not know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if not errorlevel 1 goto run
echo keila: Java 17 or later was not found. Install it, or set JAVA_HOME. 1>&2
set status=2
goto end

:run
set options=-XX:MaxRAMPercentage=75 -XX:+UseSerialGC -Xmn64m -Xms192m -Djava.awt.headless=true -Dkeila.cmd=true
set options=%options% -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=100000
"%java%" %options% "-Dorg.bytedeco.javacpp.cachedir=%LOCALAPPDATA%\Keila\native" "-Dkeila.starts=%LOCALAPPDATA%\Keila\start" %KEILA_JAVA_OPTS% -jar "%~dp0keila.jar" %*
set status=%errorlevel%

:end
rem After a double click, the window would close before the message is read.
if not %status%==0 if "%~1"=="" pause
exit /b %status%
