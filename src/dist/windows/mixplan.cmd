@echo off
rem Starts Mixplan from the folder that this script is in. Without arguments, as on a double click, it starts the
rem service and opens the page. Its messages are files in UTF-8, as a script is read in the local code page.
setlocal EnableExtensions DisableDelayedExpansion
set "clicked="
if "%~1"=="" set "clicked=yes"
set "status=1"
set "jar=%~dp0mixplan.jar"

if not exist "%jar%" goto packed
set "fault=command"
if "%~1"=="bench" goto fail
if "%~1"=="tune" goto fail

set "fault=java"
set "java="
if defined JAVA_HOME call :try "%JAVA_HOME%\bin\java.exe"
if not defined java call :try java.exe
if not defined java for /d %%j in ("%ProgramFiles%\Eclipse Adoptium\*") do call :try "%%j\bin\java.exe"
if not defined java goto fail

if not defined MIXPLAN_HEAP set "MIXPLAN_HEAP=1g"
set options=-Xmx%MIXPLAN_HEAP% -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable
set options=%options% -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8 -Djava.awt.headless=true
set options=%options% "-Djava.library.path=%~dp0native" "-Djna.boot.library.path=%~dp0native"
set options=%options% -Dsun.misc.unsafe.memory.access=allow
if defined clicked goto serve
"%java%" %options% %MIXPLAN_JAVA_OPTIONS% -jar "%jar%" %*
exit /b %errorlevel%

:serve
title Mixplan
pushd "%~dp0"
"%java%" %options% %MIXPLAN_JAVA_OPTIONS% -jar "%jar%" serve --open %MIXPLAN_SERVE_OPTIONS%
set "status=%errorlevel%"
popd
goto end

rem Takes this Java if it can load Mixplan. The first option is one that Java knows from release 17 on.
:try
if defined java exit /b
"%~1" --enable-native-access=ALL-UNNAMED --dry-run -jar "%jar%" >nul 2>&1
if "%errorlevel%"=="0" set "java=%~1"
if defined java exit /b
"%~1" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if "%errorlevel%"=="0" set "fault=folder"
exit /b

rem Started from inside the zip, this script is alone, without even its messages.
:packed
echo Unpack the whole zip first: right-click it and choose Extract All. Then start mixplan.cmd in the new folder. 1>&2
goto end

:fail
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul
type "%~dp0messages\%fault%.txt" 1>&2
if "%fault%"=="command" set "status=2"
if defined page chcp %page% >nul

:end
rem A window that a double click has opened would close before its message could be read.
if defined clicked if not "%status%"=="0" pause
exit /b %status%
