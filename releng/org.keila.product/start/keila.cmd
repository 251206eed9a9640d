@echo off
rem Starts Keila: the workbench with no argument or a project, and otherwise a command.
setlocal
set "java=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
rem Java before 17 does not know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo keila: Java 17 or later was not found. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)
set options=-XX:MaxRAMPercentage=75 -Djava.awt.headless=true "-Dorg.bytedeco.javacpp.cachedir=%LOCALAPPDATA%\Keila\native"
if defined KEILA_DROPINS set options=%options% "-Dorg.eclipse.equinox.p2.reconciler.dropins.directory=%KEILA_DROPINS%"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
if not defined KEILA_WORKSPACE set "KEILA_WORKSPACE=%USERPROFILE%\Keila"
set open=

if "%~1"=="" goto workbench
if "%~1"=="--p2" goto p2
if not "%~2"=="" goto command
set open="-Dkeila.open=%~f1"
if /i "%~x1"==".keila" if exist "%~1" goto workbench
if exist "%~1\*.keila" goto workbench

:command
"%java%" %options% -XX:+UseSerialGC -Xmn64m -Xms192m "-Dkeila.starts=%LOCALAPPDATA%\Keila\start" %KEILA_JAVA_OPTS% -jar "%~dp0keila.jar" %*
exit /b %errorlevel%

:p2
"%java%" %options% %KEILA_JAVA_OPTS% -jar "%launcher%" -nosplash -data @none -application org.eclipse.equinox.p2.director %2 %3 %4 %5 %6 %7 %8 %9
exit /b %errorlevel%

:workbench
if not exist "%~dp0plugins\org.keila.ui_*" (
  echo keila: This package has no workbench. keila --help lists the commands. 1>&2
  exit /b 2
)
"%java%" %options% %open% %KEILA_JAVA_OPTS% -jar "%launcher%" -data "%KEILA_WORKSPACE%"
set status=%errorlevel%
set open=
rem Equinox asks for a restart with 23 or 24.
if %status%==23 goto workbench
if %status%==24 goto workbench
exit /b %status%
